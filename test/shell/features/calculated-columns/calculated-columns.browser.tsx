import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button } from '../../support/clicks.ts';
import { mountShell, refs, stateWith, violations } from '../../support/shell.tsx';

const editor = () => page.getByRole('textbox', { name: 'Expression' });
const double = { expression: '[value] * 2', dataType: 'number', label: 'Double' };

test.each(['light', 'dark'])(
  'a user corrects a typo, sees a preview and saves a column in one step (%s)',
  async (theme) => {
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
  },
);

test('completion finds a column by its label, and Escape closes it, then asks before the typing is lost', async () => {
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
  await button('Keep editing').click();
  await expect.element(editor()).toHaveTextContent('[ccy] + upp');
  await expect.poll(() => !!document.activeElement.closest('[role="dialog"]')).toBe(true);
  await userEvent.keyboard('{Escape}');
  await button('Discard').click();
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
});

test('Escape straight after a letter closes the list of completions, not the dialog', async () => {
  const shell = await mountShell();
  shell.api.calculatedColumnApi.showCalculatedColumnEditor();
  await editor().click();
  await userEvent.keyboard('up');
  await expect.element(page.getByRole('option', { name: /UPPER/ })).toBeVisible();
  await userEvent.keyboard('p{Escape}');
  await expect.element(page.getByRole('option', { name: /UPPER/ })).not.toBeInTheDocument();
  await userEvent.keyboard('er');
  await expect.element(editor()).toHaveTextContent('upper');
  await expect.element(page.getByRole('alertdialog')).not.toBeInTheDocument();
});

async function openSettingsWithUsersOfValue() {
  const shell = await mountShell({
    defaultState: stateWith({ columns: { double }, view: { gridFilter: { expression: '[double] > 0' } } }),
  });
  shell.api.settingsPanelApi.showSettingsPopup('calculatedColumn');
  return shell;
}

test('a cycle is named, and Cancel leaves the column as it was', async () => {
  const shell = await openSettingsWithUsersOfValue();
  await button('Edit Value').click();
  await editor().fill('[double] + 1');
  await expect.element(page.getByText('[value] → [double] → [value]')).toBeVisible();
  await button('Cancel').click();
  expect(shell.api.columnApi.getColDefByColumnId('value').expression).toBe('[price] * [qty]');
});

test('deleting a column says what uses it', async () => {
  const shell = await openSettingsWithUsersOfValue();
  await button('Delete Value').click();
  await expect
    .element(page.getByRole('alertdialog'))
    .toHaveTextContent(/Column “Double”.*Grid filter of “Main”/);
  await button('Delete').click();
  await expect.poll(() => shell.api.columnApi.getColumnDataType('value')).toBeUndefined();
  await expect.poll(() => !!document.activeElement.closest('[role="dialog"]')).toBe(true);
});

const overTen = { columnId: 'value', predicates: [{ predicateId: 'GreaterThan', inputs: [10] }] };

test('filters, sorts, groups, pivots and rules count as users of a column, in any view', async () => {
  const views = [
    {
      id: 'sorted',
      columns: [{ id: 'g', groupBy: ['value'] }],
      columnSorting: [{ columnId: 'value', dir: 'asc' }],
      columnFilters: [overTen],
    },
    { id: 'summed', pivotColumns: [], pivotAggregationColumns: [{ columnId: 'value', aggregation: 'sum' }] },
  ];
  const styledCell = { bar: { label: 'Bar', scope: { columns: ['value'] }, visual: { type: 'dataBar' } } };
  const { api } = await mountShell({ defaultState: stateWith({ views, styledCell }) });
  expect(api.calculatedColumnApi.getColumnUsers('value').map(({ kind, id }) => `${kind} ${id}`)).toEqual([
    'columnFilter sorted',
    'sort sorted',
    'group sorted',
    'pivot summed',
    'styledCell bar',
  ]);
});

test('a new type is warned of, and a filter that no longer fits its column says that it is off', async () => {
  const { api } = await mountShell({ defaultState: stateWith({ view: { columnFilters: [overTen] } }) });
  api.calculatedColumnApi.showCalculatedColumnEditor('value');
  await editor().fill('[desk]');
  await expect
    .element(page.getByText('Its type changes, so check what uses it: Filter of “Main”'))
    .toBeVisible();
  await button('Save').click();
  await expect.element(page.getByText('The filter on Value is off. It compares with a number')).toBeVisible();
});

test('a filter on a column whose named query is deleted says that it is off', async () => {
  const { api } = await mountShell({ defaultState: stateWith({ view: { columnFilters: [overTen] } }) });
  api.calculatedColumnApi.setNamedQuery('One', '1');
  api.calculatedColumnApi.updateCalculatedColumn({ id: 'value', expression: "QUERY('One')" });
  api.calculatedColumnApi.deleteNamedQuery('One');
  await expect.element(page.getByText(/The filter on Value is off\..*One/)).toBeVisible();
});

test('the focus returns to the button of a dialog whose editor takes it at once', async () => {
  await mountShell();
  for (const name of ['Calculated column', 'Export', 'Grid filter']) {
    await button(name).click();
    await button('Cancel').click();
    await expect.element(button(name)).toHaveFocus();
  }
});

test('the API keeps private columns to their view, and refuses what cannot run', async () => {
  const shell = await mountShell({
    defaultState: stateWith({ views: [{ id: 'other', columns: refs('id') }] }),
  });
  const { calculatedColumnApi: api, viewApi } = shell.api;
  api.setNamedQuery('Large', '[qty] > 2');
  api.createCalculatedColumn({ id: 'large', expression: "QUERY('Large')", isPrivate: true });
  await expect.poll(() => shell.column('large')).toEqual(['true', 'false', 'true', 'false']);
  expect(() => api.createCalculatedColumn({ id: 'small', expression: 'NOT [large]' })).toThrow('[large]');
  expect(() => api.createCalculatedColumn({ id: 'price', expression: '1' })).toThrow(
    'already a column "price"',
  );
  expect(() => api.setNamedQuery('Large', "QUERY('Large')")).toThrow('Large');
  expect(() => api.deleteCalculatedColumn('price')).toThrow('no calculated column "price"');
  api.updateCalculatedColumn({ id: 'large', isPrivate: false });
  viewApi.setActiveView('other');
  expect(api.getCalculatedColumns().map(({ id, dataType }) => `${id} ${dataType}`)).toEqual([
    'value number',
    'large boolean',
  ]);
});

test.each(['size', 'Base'])(
  '%s, which an exportable column uses, cannot come to read a locked one',
  async (name) => {
    const columns = {
      secret: { field: 'secret', label: 'Secret', dataType: 'number', exportable: false },
      base: { label: 'Base', expression: '[qty]', dataType: 'number' },
      outer: { label: 'Outer', expression: '[base] + QUERY("size")', dataType: 'number' },
    };
    const entities = { namedQueries: { size: { expression: '[qty]' } } };
    const { api } = await mountShell({ defaultState: stateWith({ columns, entities }) });
    api.settingsPanelApi.showSettingsPopup('calculatedColumn');
    await button(`Edit ${name}`).click();
    await editor().fill('[secret]');
    await expect
      .element(page.getByText(/Secret cannot be exported.*the column Outer uses this/))
      .toBeVisible();
    await expect.element(button('Save')).toBeDisabled();
  },
);

test.each([
  ['[value] / [qty]', 'expression'],
  ['[qty] + 1', undefined],
])('in a table with totals, a new column %s gets the aggregation %s', async (expression, aggregation) => {
  const columns = [
    { id: 'group', groupBy: ['desk'] },
    { id: 'qty', aggregation: 'sum' },
  ];
  const { api } = await mountShell({ defaultState: stateWith({ view: { columns } }) });
  await button('Calculated column').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Added');
  await editor().fill(expression);
  await button('Save').click();
  const getLast = () => api.viewApi.getCurrentView().columns.at(-1);
  await expect.poll(() => getLast().id).toBe('added');
  expect(getLast().aggregation).toBe(aggregation);
});
