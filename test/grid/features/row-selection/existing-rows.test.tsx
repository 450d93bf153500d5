import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { trades } from '../../support.tsx';
import { renderGrid } from '../editing/support.tsx';

const table = { columns: { name: { field: 'name', renderSelectionCheckBox: true } } };
const isRates = ({ data }) => data.desk === 'Rates';
const selectAllBox = () => screen.getByRole('checkbox', { name: 'Select all rows' });
const selecting = (...selectedRows) => ({ defaultSelection: false, selectedRows });
const family = [{ id: 'fruit', children: [{ id: 'pear', desk: 'Rates' }, { id: 'plum' }] }];

describe('"select all" under a filter', () => {
  test.each([
    ['the checkbox', () => fireEvent.click(selectAllBox())],
    ['Ctrl+A', (grid) => fireEvent.keyDown(grid.element(), { key: 'a', ctrlKey: true })],
  ])('by %s selects no more when the filter goes', async (_, selectAll) => {
    const grid = await renderGrid({ source: { selectionMode: 'multi-row', filterFunction: isRates }, table });
    selectAll(grid);
    await waitFor(() => expect(selectAllBox().checked).toBe(true));
    grid.update({ filterFunction: undefined });
    expect(grid.api.rowSelectionApi.getSelectedPrimaryKeys()).toEqual([1, 3, 5]);
  });

  test('in a tree selects the leaves that pass, and checks the box', async () => {
    const onTreeSelectionChange = vi.fn();
    const treeFilterFunction = ({ data, filterTreeNode }) =>
      data.children ? filterTreeNode(data) : isRates({ data });
    const source = { data: family, selectionMode: 'multi-row', treeFilterFunction, onTreeSelectionChange };
    await renderGrid({ tree: true, source, table });
    fireEvent.click(selectAllBox());
    expect(onTreeSelectionChange.mock.lastCall[0].selectedPaths).toEqual([['fruit', 'pear']]);
    await waitFor(() => expect(selectAllBox().checked).toBe(true));
  });
});

test('with no filter, "select all" lists no keys', async () => {
  const onRowSelectionChange = vi.fn();
  await renderGrid({ source: { selectionMode: 'multi-row', onRowSelectionChange }, table });
  fireEvent.click(selectAllBox());
  expect(onRowSelectionChange.mock.lastCall[0].defaultSelection).toBe(true);
});

describe('a removed row', () => {
  test('leaves the selection, and is not selected when it comes back', async () => {
    const { api, dataSourceApi } = await renderGrid({ source: { defaultRowSelection: selecting(1, 2) } });
    await act(() => dataSourceApi.removeDataByPrimaryKey(2));
    await act(() => dataSourceApi.addData(trades[1]));
    expect(api.rowSelectionApi.getSelectedPrimaryKeys()).toEqual([1]);
  });

  test('leaves it when new data lacks it', async () => {
    const { api, update } = await renderGrid({ source: { defaultRowSelection: selecting(1, 2) } });
    update({ data: trades.slice(1) });
    await waitFor(() => expect(api.rowSelectionApi.getSelectedPrimaryKeys()).toEqual([2]));
  });

  test('clears a single selection', async () => {
    const onRowSelectionChange = vi.fn();
    const { dataSourceApi } = await renderGrid({ source: { defaultRowSelection: 2, onRowSelectionChange } });
    await act(() => dataSourceApi.removeDataByPrimaryKey(2));
    expect(onRowSelectionChange.mock.calls).toEqual([[null, 'single-row']]);
  });

  test('leaves the selection of a tree', async () => {
    const onTreeSelectionChange = vi.fn();
    const defaultTreeSelection = { defaultSelection: false, selectedPaths: [['fruit', 'pear']] };
    const source = { data: family, defaultTreeSelection, onTreeSelectionChange };
    const { dataSourceApi } = await renderGrid({ tree: true, source });
    await act(() => dataSourceApi.removeDataByPrimaryKey('fruit'));
    expect(onTreeSelectionChange.mock.lastCall[0].selectedPaths).toEqual([]);
  });
});

test('a selection that is given before its rows waits for them', async () => {
  const { api, update } = await renderGrid({ source: { data: [], defaultRowSelection: selecting(2) } });
  await act(async () => update({ data: trades }));
  expect(api.rowSelectionApi.getSelectedPrimaryKeys()).toEqual([2]);
});

test("a row that a server's filter hides stays selected", async () => {
  const data = async ({ filterValue }) => (filterValue?.length ? trades.slice(0, 1) : trades);
  const source = { data, filterMode: 'remote', filterValue: [], defaultRowSelection: selecting(2) };
  const { api, rows, update } = await renderGrid({ source });
  await waitFor(() => expect(rows()).toHaveLength(5));
  update({
    filterValue: [{ field: 'name', filter: { type: 'string', operator: 'includes', value: 'Bund' } }],
  });
  await waitFor(() => expect(rows()).toHaveLength(1));
  expect(api.rowSelectionApi.getSelectedPrimaryKeys()).toEqual([2]);
});
