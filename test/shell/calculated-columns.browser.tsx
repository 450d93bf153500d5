import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountShell, refs, stateWith, violations } from './support/shell.tsx';

const button = (name) => page.getByRole('button', { name, exact: true });
const editor = () => page.getByRole('textbox', { name: 'Expression' });
const double = { expression: '[value] * 2', dataType: 'number', label: 'Double' };

test.each(['light', 'dark'])('a user mends a slip, sees a preview and saves a column in one step (%s)', async (theme) => {
  const shell = await mountShell({ defaultState: stateWith({ theme, view: { columns: refs('id') } }) });
  await button('Calculated column').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Half price');
  await editor().fill('[prize] / 2');
  await expect.element(button('Save')).toBeDisabled();
  await button('Use [price]').click();
  await expect.element(page.getByRole('table', { name: 'Preview' }).getByText('2.5')).toBeVisible();
  expect(await violations()).toEqual([]);
  await button('Save').click();
  await expect.poll(() => shell.column('halfPrice')).toEqual(['5', '10', '2.5', '']);
  expect(shell.api.columnApi.getColumnDataType('halfPrice')).toBe('number');
  await button('Undo').click();
  expect(shell.api.columnApi.getColumnDataType('halfPrice')).toBeUndefined();
});

test('completion finds a column by its label, and Escape closes it before the dialog', async () => {
  const shell = await mountShell();
  shell.api.calculatedColumnApi.showCalculatedColumnEditor();
  await editor().click();
  await userEvent.keyboard('[[curr');
  await page.getByRole('option', { name: /\[ccy\]/ }).click();
  await userEvent.keyboard(' + upp');
  await expect.element(page.getByRole('option', { name: /UPPER/ })).toBeVisible();
  await userEvent.keyboard('{Escape}');
  await expect.element(editor()).toHaveTextContent('[ccy] + upp');
  await userEvent.keyboard('{Escape}');
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
});

test('a cycle is named, and deleting a column says what uses it', async () => {
  const shell = await mountShell({ defaultState: stateWith({ columns: { double }, view: { gridFilter: { expression: '[double] > 0' } } }) });
  shell.api.settingsPanelApi.showSettingsPopup('calculatedColumn');
  await button('Edit Value').click();
  await editor().fill('[double] + 1');
  await expect.element(page.getByText('[value] → [double] → [value]')).toBeVisible();
  await button('Cancel').click();
  await button('Delete Value').click();
  await expect.element(page.getByRole('alertdialog')).toHaveTextContent(/Column Double.*Grid filter of Main/);
  await button('Delete').click();
  await expect.poll(() => shell.api.columnApi.getColumnDataType('value')).toBeUndefined();
});

test('the API keeps private columns to their view, and refuses what cannot run', async () => {
  const shell = await mountShell({ defaultState: stateWith({ views: [{ id: 'other', columns: refs('id') }] }) });
  const { calculatedColumnApi: api, viewApi } = shell.api;
  api.setNamedQuery('Large', '[qty] > 2');
  api.createCalculatedColumn({ id: 'large', expression: "QUERY('Large')", isPrivate: true });
  await expect.poll(() => shell.column('large')).toEqual(['true', 'false', 'true', 'false']);
  expect(() => api.createCalculatedColumn({ id: 'small', expression: 'NOT [large]' })).toThrow('[large]');
  expect(() => api.createCalculatedColumn({ id: 'price', expression: '1' })).toThrow('already a column "price"');
  expect(() => api.setNamedQuery('Large', "QUERY('Large')")).toThrow('Large');
  expect(() => api.deleteCalculatedColumn('price')).toThrow('no calculated column "price"');
  api.updateCalculatedColumn({ id: 'large', isPrivate: false });
  viewApi.setActiveView('other');
  expect(api.getCalculatedColumns().map(({ id, dataType }) => `${id} ${dataType}`)).toEqual(['value number', 'large boolean']);
});
