import { act, fireEvent, screen, waitFor, within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { CITIES, CUSTOMERS, ORDERS, renderOrders, select } from '../editing/orders.tsx';

const SLOW = { timeout: 10_000 };
const filterOf = (predicateId, input) => ({
  columnId: 'customer',
  predicates: [{ predicateId, inputs: [input] }],
});
const shows = (shell, id, texts) => waitFor(() => expect(shell.column(id)).toEqual(texts), SLOW);

async function exportLines({ api }) {
  const file = await api.exportApi.createFile({ format: 'csv' });
  return (await file.text()).trim().split('\r\n').slice(1);
}

describe.each([
  ['a list', CUSTOMERS],
  ['a promise', async () => CUSTOMERS],
])('the labels of %s', (_, options) => {
  const columns = { customer: { options } };

  test('are sorted, with a value that has none among them', async () => {
    const data = [...ORDERS, { id: 4, customer: null }, { id: 5, customer: 77 }];
    const view = { columnSorting: [{ columnId: 'customer', dir: 'asc' }] };
    await shows(await renderOrders({ columns, data, view }), 'customer', [
      '77',
      'Acme',
      'Malmö Marine',
      'Zenith',
      '',
    ]);
  });

  test.each([
    ['Contains', 'm', ['2', '3']],
    ['NotContains', 'm', ['1']],
    ['Is', 'acme', ['2']],
    ['Is', 3, ['3']],
    ['In', 1, ['1']],
  ])('are filtered by %s %s', async (predicateId, input, ids) => {
    const shell = await renderOrders({ columns, view: { columnFilters: [filterOf(predicateId, input)] } });
    await shows(shell, 'id', ids);
  });

  test('are found by the quick search', async () => {
    const state = { quickSearch: { searchText: 'malmo', filterRows: true } };
    await shows(await renderOrders({ columns, state }), 'id', ['3']);
  });

  test('name groups, in their order, and their lines in a file', async () => {
    const view = { columns: [{ id: 'group', groupBy: ['customer'] }, { id: 'qty' }], groupsCollapsed: true };
    const shell = await renderOrders({ columns, view });
    await shows(shell, 'group', ['Acme (1)', 'Malmö Marine (1)', 'Zenith (1)']);
    expect((await exportLines(shell))[0]).toContain('Acme');
  });

  test('head the columns of a pivot', async () => {
    const view = {
      pivotColumns: [{ columnId: 'customer' }],
      pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'sum' }],
    };
    const shell = await renderOrders({ columns, view });
    await waitFor(() => expect(shell.headers().join()).toMatch(/Acme.*Malmö Marine.*Zenith/), SLOW);
  });
});

test('labels are typed into the filter box', async () => {
  const shell = await renderOrders({ showColumnFilters: true });
  const box = screen.getByRole('textbox', { name: /Customer/ });
  fireEvent.change(box, { target: { value: 'zen' } });
  fireEvent.keyDown(box, { key: 'Enter' });
  await shows(shell, 'id', ['1']);
});

test('labels are listed in order among the values, and named in the filter box', async () => {
  const shell = await renderOrders({ view: { columnFilters: [filterOf('In', 2)] } });
  act(() => shell.api.filterApi.showColumnFilter('customer'));
  const list = await screen.findByRole('listbox', {}, SLOW);
  await waitFor(() => expect(list.textContent).toMatch(/Acme.*Malmö Marine.*Zenith/));
  expect(within(shell.container).getByPlaceholderText(/Acme/)).toBeDefined();
});

test('labels are copied and exported', async () => {
  const shell = await renderOrders({ view: { columns: [{ id: 'status' }, { id: 'customer' }] } });
  select(shell, 2, 'customer');
  expect(shell.infiniteApi.clipboardApi.getText()).toBe('Acme');
  expect(await exportLines(shell)).toEqual(['Waiting,Zenith', 'Shipped,Acme', 'Annulé,Malmö Marine']);
});

test('a count is not taken for a value, and a format does not hide a label', async () => {
  const customer = { aggregation: 'count', format: { cellFormatType: 'number', prefix: '#' } };
  const shell = await renderOrders({ columns: { customer }, view: { grandTotalRow: 'bottom' } });
  await shows(shell, 'customer', ['Zenith', 'Acme', 'Malmö Marine', '3']);
});

test('options that depend on the row are asked for each value that has no label, new rows included', async () => {
  const cities = { ...CITIES, NO: [{ value: 'OSL', label: 'Oslo' }] };
  const options = vi.fn(async ({ data }) => cities[data.country]);
  const shell = await renderOrders({ columns: { city: { options } } });
  await shows(shell, 'city', ['Paris', 'Stockholm', 'Gothenburg']);
  expect(options).toHaveBeenCalledTimes(2);
  await act(() => shell.dataSourceApi.addData({ id: 4, country: 'NO', city: 'OSL' }));
  await shows(shell, 'city', ['Paris', 'Stockholm', 'Gothenburg', 'Oslo']);
});

test('labels that cannot be loaded are reported, and the values show', async () => {
  const shell = await renderOrders({
    columns: { customer: { options: () => Promise.reject(new Error('Offline.')) } },
  });
  await screen.findByText('The labels of Customer could not be loaded. Offline.', {}, SLOW);
  expect(shell.column('customer')).toEqual(['1', '2', '3']);
});

describe('under lazyLoad', () => {
  async function renderLazy(options) {
    const data = vi.fn(async () => ({ data: ORDERS, totalCount: ORDERS.length }));
    const shell = await renderOrders({ data, lazyLoad: true, ...options });
    await waitFor(() => expect(data).toHaveBeenCalled());
    return { shell, request: data.mock.lastCall[0] };
  }

  test.each([
    ['Contains', 'm', { operator: 'in', value: [2, 3] }],
    ['Contains', 'nobody', { operator: 'in', value: [] }],
    ['IsNot', 'Acme', { operator: 'notIn', value: [2] }],
  ])('a filter of %s %s becomes the matching values', async (predicateId, input, filter) => {
    const { request } = await renderLazy({ view: { columnFilters: [filterOf(predicateId, input)] } });
    expect(request.filterValue).toMatchObject([{ field: 'customer', filter }]);
  });

  test('so does the quick search', async () => {
    const state = { quickSearch: { searchText: 'acm', filterRows: true } };
    const { request } = await renderLazy({ state, view: { columns: [{ id: 'customer' }, { id: 'city' }] } });
    expect(request.filterExpression).toEqual([
      expect.stringMatching(/^CONTAINS\(\[city\], .acm.\) OR \(\[customer\] IN \(2\)\)$/),
    ]);
  });

  test('the labels of loaded rows are asked for', async () => {
    const { shell } = await renderLazy({
      columns: { city: { options: ({ data }) => CITIES[data.country] } },
    });
    await shows(shell, 'city', ['Paris', 'Stockholm', 'Gothenburg']);
  });
});
