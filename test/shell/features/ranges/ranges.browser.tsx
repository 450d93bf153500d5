import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountShell, stateWith, violations } from '../../support/shell.tsx';

const defaultState = stateWith({ view: { columns: [{ id: 'desk' }, { id: 'price', editable: true }] } });
const summary = () => page.getByRole('group', { name: 'Selection summary' });

test('the summary follows the selection and the rows', async () => {
  const { infiniteApi, dataSourceApi } = await mountShell({ defaultState });
  infiniteApi.cellSelectionApi.selectColumn('price');
  await expect.element(summary()).toHaveTextContent('Count 3Sum 35Average 11.6667Min 5Max 20');
  await dataSourceApi.updateData({ id: 4, price: 1 });
  await expect.element(summary()).toHaveTextContent('Count 4Sum 36Average 9Min 1Max 20');
  infiniteApi.cellSelectionApi.clear();
  await expect.element(summary()).not.toBeInTheDocument();
});

test('the dialog reads numbers in the locale, and the menu undoes its change in one step', async () => {
  const { api, infiniteApi, cell, column } = await mountShell({ defaultState, locale: 'fr' });
  const choose = async (name) => {
    await userEvent.click(cell(0, 'price'), { button: 'right' });
    await page.getByRole('menuitem', { name }).click();
  };
  infiniteApi.cellSelectionApi.selectColumn('price');
  await choose('Change values…');
  await page.getByRole('radio', { name: 'Multiply by' }).click();
  const value = page.getByRole('textbox', { name: 'Value' });
  await value.fill('two');
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByRole('alert')).toHaveTextContent('Type a number, such as 1,5.');
  for (const theme of ['light', 'dark']) {
    api.themeApi.setTheme(theme);
    await expect.poll(violations).toEqual([]);
  }
  await value.fill('0,4');
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => column('price')).toEqual(['4', '8', '2', '']);
  await choose('Undo edit');
  await expect.poll(() => column('price')).toEqual(['10', '20', '5', '']);
  await choose('Fill down');
  await expect.poll(() => column('price')).toEqual(['10', '10', '10', '10']);
});

test('the API reports refused cells', async () => {
  const { api, infiniteApi } = await mountShell({ defaultState });
  infiniteApi.cellSelectionApi.selectRange({ rowId: 1, colId: 'desk' }, { rowId: 1, colId: 'price' });
  expect(await api.rangeApi.setValue('7')).toMatchObject({
    changed: 1,
    refused: [{ primaryKey: 1, columnId: 'desk' }],
  });
  await api.rangeApi.add(1);
  expect(await api.rangeApi.getSummary()).toMatchObject({ count: 2, sum: 8 });
});
