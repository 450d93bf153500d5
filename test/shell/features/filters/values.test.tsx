import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { pace } from '../../../../src/base/index.ts';
import { refs, stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const LOADING = { timeout: 20_000 };
const ROWS = [
  { id: 1, desk: 'Malmö', price: 12345678901234567n, quantity: 1250 },
  { id: 2, desk: 'Oslo', price: 12345678901234568n, quantity: 7 },
  { id: 3, desk: 'Oslo', price: 1.1 + 2.2, quantity: 7 },
  { id: 4, desk: 'Bergen', price: { toString: () => '3.30' }, quantity: 9 },
];
const LOTS = {
  label: 'Lots',
  scope: { columns: ['qty'] },
  format: { cellFormatType: 'number', suffix: ' lots' },
};

function renderRows() {
  const view = { columns: refs('id', 'desk', 'price', 'qty'), styledCells: ['lots'] };
  return renderShell({ data: ROWS, defaultState: stateWith({ view, styledCell: { lots: LOTS } }) });
}

const type = (input, value) => fireEvent.change(input, { target: { value } });
const filterOn = (columnId, predicateId, ...inputs) => ({ columnId, predicates: [{ predicateId, inputs }] });

async function openValues({ api }, columnId) {
  act(() => api.filterApi.showColumnFilter(columnId));
  fireEvent.click(await screen.findByText('Values', {}, LOADING));
}

function expectOptions(texts) {
  const getTexts = () =>
    [...document.querySelectorAll('[role="option"]')].map((option) => option.textContent);
  return waitFor(() => expect(getTexts()).toEqual(texts), LOADING);
}

describe('exact numbers', () => {
  test.each([
    ['12345678901234567', ['1']],
    ['>12345678901234567', ['2']],
    ['4..12345678901234567', ['1']],
    ['3.3', ['3', '4']],
    ['<=3.3', ['3', '4']],
  ])('typing %s keeps the rows %j', async (text, ids) => {
    const shell = await renderRows();
    const box = screen.getByLabelText('Filter Price');
    type(box, text);
    fireEvent.keyDown(box, { key: 'Enter' });
    expect(shell.column('id')).toEqual(ids);
  });

  test('a condition saves all the digits of its input', async () => {
    const { api } = await renderRows();
    act(() => api.filterApi.showColumnFilter('price'));
    type(await screen.findByLabelText('Value', {}, LOADING), '12345678901234567');
    expect(api.filterApi.getColumnFilter('price').predicates[0].inputs).toEqual(['12345678901234567']);
  });

  test('a list tells long numbers apart, and joins those that show as equal', async () => {
    await openValues(await renderRows(), 'price');
    await expectOptions(['3.3 2', '12345678901234567 1', '12345678901234568 1']);
  });
});

describe('a list of values', () => {
  test("shows the column's format, among the rows that pass the other filters", async () => {
    const shell = await renderRows();
    act(() => shell.api.filterApi.setGridFilter('[id] < 4'));
    act(() => shell.api.filterApi.setColumnFilter(filterOn('qty', 'In', 7)));
    await openValues(shell, 'qty');
    await expectOptions(['7 lots 2', '1,250 lots 1']);
  });

  test.each([
    ['desk', 'malmo', 'Malmö 1'],
    ['qty', '1250', '1,250 lots 1'],
    ['qty', '1,25', '1,250 lots 1'],
  ])('of %s is searched for %s', async (columnId, text, option) => {
    await openValues(await renderRows(), columnId);
    type(screen.getByLabelText('Find a value'), text);
    await expectOptions([option]);
  });
});

describe("the grid's API", () => {
  test('sets a filter as if it were typed, and leaves the others alone', async () => {
    const { api, infiniteApi } = await renderRows();
    act(() => api.filterApi.setColumnFilter(filterOn('desk', 'In', 'Oslo')));
    act(() => infiniteApi.setColumnFilter('qty', '>5'));
    expect(api.filterApi.getColumnFilters()).toEqual([
      filterOn('desk', 'In', 'Oslo'),
      filterOn('qty', 'GreaterThan', 5),
    ]);
  });

  test("has the shell's predicates as its operators", async () => {
    const shell = await renderRows();
    act(() => shell.api.filterApi.setColumnFilter(filterOn('qty', 'Equals', 9)));
    act(() => shell.infiniteApi.setColumnFilterOperator('qty', 'LessThan'));
    expect(shell.column('id')).toEqual(['2', '3']);
  });
});

describe('filterApi', () => {
  test('clearGridFilter leaves the column filters', async () => {
    const { filterApi } = (await renderRows()).api;
    act(() => filterApi.setColumnFilter(filterOn('qty', 'Equals', 9)));
    act(() => filterApi.setGridFilter('[id] < 4'));
    act(() => filterApi.clearGridFilter());
    expect(filterApi.getGridFilter()).toBeUndefined();
    expect(filterApi.getColumnFilters()).toHaveLength(1);
  });

  test('clearFilters shows all rows, and keeps the text of the search', async () => {
    const { api, column } = await renderRows();
    act(() => {
      api.filterApi.setColumnFilter(filterOn('qty', 'Equals', 9));
      api.filterApi.setGridFilter('[id] < 4');
      api.quickSearchApi.setSearchText('oslo');
      api.quickSearchApi.setFilterRows(true);
    });
    act(() => api.filterApi.clearFilters());
    expect(column('id')).toEqual(['1', '2', '3', '4']);
    expect(api.quickSearchApi.getSearchText()).toBe('oslo');
  });

  test('showGridFilter opens the editor', async () => {
    const { filterApi } = (await renderRows()).api;
    act(() => filterApi.showGridFilter());
    expect(await screen.findByRole('dialog', { name: 'Grid filter' }, LOADING)).toBeDefined();
  });
});

test('a grid filter that aggregates is judged again when another row changes', async () => {
  const shell = await renderRows();
  act(() => shell.api.filterApi.setGridFilter('[qty] = MAX([qty])'));
  await act(() => shell.dataSourceApi.updateData({ id: 2, quantity: 5000 }));
  await waitFor(() => expect(shell.column('id')).toEqual(['2']), LOADING);
});

test('a long list of values starts with its first ones, and ends up whole', async () => {
  const data = Array.from({ length: 6000 }, (_, id) => ({ id, quantity: 6000 - id }));
  const defaultState = stateWith({ view: { columns: refs('id', 'qty') } });
  await openValues(await renderShell({ data, defaultState }), 'qty');
  const list = await screen.findByRole('listbox', {}, LOADING);
  await waitFor(() => expect(list.getAttribute('aria-busy')).toBe('false'), LOADING);
  const [first] = screen.getAllByRole('option');
  expect(first.textContent).toBe('1 1');
  expect(first.getAttribute('aria-setsize')).toBe('6000');
});

test('a search that is typed while the values are counted does not count them again', async () => {
  const { slice } = pace;
  onTestFinished(() => {
    pace.slice = slice;
  });
  const readIds = [];
  function valueGetter({ data }) {
    readIds.push(data.id);
    if (data.id === 3000) queueMicrotask(() => type(screen.getByLabelText('Find a value'), '5999'));
    return `No. ${data.id}`;
  }
  const shell = await renderShell({
    data: Array.from({ length: 6000 }, (_, id) => ({ id })),
    defaultState: stateWith({
      columns: { copy: { valueGetter, dataType: 'text' } },
      view: { columns: refs('copy') },
    }),
  });
  // Every step is a slice of its own, whatever the speed of the machine.
  pace.slice = 0;

  await openValues(shell, 'copy');

  await screen.findByText('1 listed', {}, LOADING);
  expect(readIds.filter((id) => id === 2000)).toHaveLength(1);
});
