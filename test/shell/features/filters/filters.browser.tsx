import { afterEach, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountShell, refs, stateWith, TRADES, violations } from '../../support/shell.tsx';

const box = (label) => page.getByRole('textbox', { name: `Filter ${label}` });
const button = (name) => page.getByRole('button', { name, exact: true });
const option = (name) => page.getByRole('listbox').getByRole('option', { name });
const filterOn = (columnId, predicateId, ...inputs) => ({ columnId, predicates: [{ predicateId, inputs }] });
const ids = (shell) => expect.poll(() => shell.column('id').join(''));

afterEach(() => void vi.useRealTimers());

test('typing filters a calculated column, is one undo step, and marks what cannot be read', async () => {
  const shell = await mountShell();
  await box('Value').click();
  await userEvent.keyboard('>2{Enter}5{Enter}');
  await ids(shell).toBe('13');
  await userEvent.keyboard('x{Enter}');
  await expect.element(box('Value')).toHaveAttribute('aria-invalid', 'true');
  await button('Undo').click();
  await ids(shell).toBe('1234');
  await expect.element(box('Value')).toHaveValue('');
});

test.each(['light', 'dark'])(
  'the list counts the rows that pass the other filters, and works by keyboard (%s)',
  async (theme) => {
    const shell = await mountShell({
      defaultState: stateWith({ theme, view: { columnFilters: [filterOn('qty', 'GreaterThan', 1)] } }),
    });
    await button('Filter options of Desk').click();
    await expect.element(option('Rates 2')).toBeVisible();
    await option('FX 1').click();
    await ids(shell).toBe('13');
    expect(await violations()).toEqual([]);
    await userEvent.keyboard(' {ArrowDown} ');
    await ids(shell).toBe('4');
    await userEvent.keyboard('{Escape}');
    await button('Remove the filter Desk is not Rates').click();
    await ids(shell).toBe('134');
  },
);

test('conditions join with OR, and the histogram picks a range', async () => {
  const shell = await mountShell();
  await button('Filter options of Price').click();
  await page.getByRole('textbox', { name: 'Value', exact: true }).fill('20');
  await button('Add condition').click();
  await page.getByRole('combobox', { name: 'Operator' }).last().selectOptions('Blanks');
  await page.getByRole('radio', { name: 'Any (OR)' }).click();
  await ids(shell).toBe('24');
  expect(await violations()).toEqual([]);
  page.getByRole('slider').element().focus();
  await userEvent.keyboard('{ArrowRight}');
  await ids(shell).toBe('3');
});

test('a long list renders a screenful, and a search keeps only its finds', async () => {
  const data = Array.from({ length: 20_000 }, (_, id) => ({ id, desk: `D${(id * 7919) % 20_000}` }));
  const shell = await mountShell({ data, locale: 'en' });
  await button('Filter options of Desk').click();
  await expect.element(page.getByText('20,000 listed')).toBeVisible();
  expect(option(/D/).all().length).toBeLessThan(15);
  page.getByRole('listbox').element().focus();
  await userEvent.keyboard('{End}');
  await expect.element(option('D9999 1')).toBeVisible();
  await page.getByRole('textbox', { name: 'Find a value' }).fill('d1234');
  await expect.element(page.getByText('11 listed')).toBeVisible();
  await button('Only these').click();
  expect(shell.dataSourceApi.getFilteredDataArray()).toHaveLength(11);
});

test('a pivot filters by a column that it does not show, through its chip', async () => {
  const view = {
    pivotColumns: [],
    pivotGroupColumns: [{ id: 'group', groupBy: ['desk'] }],
    pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'sum' }],
    columnFilters: [filterOn('ccy', 'In', 'EUR')],
  };
  const shell = await mountShell({ defaultState: stateWith({ view }) });
  const sums = () => shell.table().map((row) => row.at(-1));
  await expect.poll(sums).toEqual(['2', '3']);
  await button('Currency is EUR').click();
  await option('USD 2').click();
  await expect.poll(sums).toEqual(['3', '13']);
  await button('Cancel').click();
  await expect.poll(sums).toEqual(['2', '3']);
});

test("a cell's menu filters by its value, and the empty grid's button clears every filter", async () => {
  const shell = await mountShell();
  await userEvent.click(shell.cell(1, 'traded'), { button: 'right' });
  await page.getByRole('menuitem', { name: 'Filter by this value' }).click();
  await ids(shell).toBe('2');
  shell.api.filterApi.setGridFilter('[qty] > 5');
  await button('Clear filters').click();
  await ids(shell).toBe('1234');
});

test('a grid filter that aggregates follows the rows', async () => {
  const shell = await mountShell({
    defaultState: stateWith({ view: { gridFilter: { expression: '[qty] > AVG([qty])' } } }),
  });
  await ids(shell).toBe('3');
  await shell.dataSourceApi.updateData({ id: 1, quantity: 100 });
  await ids(shell).toBe('1');
});

test('a relative date follows the calendar', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2024, 2, 9, 23, 59, 59, 900) });
  const shell = await mountShell({
    defaultState: stateWith({ view: { columnFilters: [filterOn('traded', 'InPast')] } }),
  });
  await ids(shell).toBe('24');
  vi.setSystemTime(new Date(2024, 2, 11));
  await ids(shell).toBe('124');
});

test('a filter that cannot run says why, and the API refuses one', async () => {
  const view = {
    gridFilter: { expression: '[prize] > 1' },
    columns: [...refs('id'), { id: 'desk', filterable: false }],
  };
  const shell = await mountShell({ defaultState: stateWith({ view }) });
  const { filterApi } = shell.api;
  await expect.element(page.getByText(/The grid filter is off.*Did you mean \[price\]/)).toBeVisible();
  await ids(shell).toBe('1234');
  expect(box('Desk').query()).toBeNull();
  expect(() => filterApi.setColumnFilter(filterOn('desk', 'Is', 'FX'))).toThrow('not filterable');
  expect(() => filterApi.setColumnFilter(filterOn('price', 'Today'))).toThrow('has no operator "Today"');
  expect(() => filterApi.setGridFilter('1 + 1')).toThrow('must give true or false');
});

test('a change that is not to the filters tests no row again', async () => {
  const valueGetter = vi.fn(({ data }) => data.desk);
  const columns = { team: { valueGetter, dataType: 'text' } };
  const shell = await mountShell({
    defaultState: stateWith({ columns, view: { columnFilters: [filterOn('team', 'Contains', 'fx')] } }),
  });
  await ids(shell).toBe('24');
  valueGetter.mockClear();
  shell.api.viewApi.removeColumnFromView('tags');
  await expect.poll(() => shell.header('tags')).toBeUndefined();
  expect(valueGetter).not.toHaveBeenCalled();
});

test('the options open from the keyboard, with the focus where typing helps', async () => {
  const shell = await mountShell();
  await box('Desk').click();
  await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}');
  await expect.element(page.getByRole('textbox', { name: 'Find a value' })).toHaveFocus();
  await userEvent.keyboard('rat');
  await expect.element(button('Only these')).toBeEnabled();
  await userEvent.keyboard('{Enter}{Escape}');
  await ids(shell).toBe('13');
  await expect.element(box('Desk')).toHaveFocus();
});

test('a server gets the filters, and nothing is counted from the loaded rows', async () => {
  let asked;
  const data = ({ filterValue, filterExpression }) => {
    asked = { filterValue, filterExpression };
    return { data: TRADES, totalCount: TRADES.length };
  };
  const view = {
    columns: refs('id', 'price'),
    columnFilters: [filterOn('desk', 'NotIn', 'FX'), filterOn('traded', 'On', '2024-03-10')],
  };
  const shell = await mountShell({
    data,
    lazyLoad: true,
    defaultState: stateWith({ view, quickSearch: { searchText: '1', filterRows: true } }),
  });
  await ids(shell).toBe('1234');
  expect(asked).toMatchObject({
    filterValue: [{ field: 'desk', filter: { operator: 'notIn', value: ['FX'] } }],
    filterExpression: [
      "[traded] >= '2024-03-10' AND [traded] < '2024-03-11'",
      "CONTAINS([id], '1') OR CONTAINS([price], '1')",
    ],
  });
  await button('Filter options of Price').click();
  await expect.element(button('Add condition')).toBeVisible();
  expect(page.getByRole('slider').query()).toBeNull();
  expect(button('Next match').query()).toBeNull();
});
