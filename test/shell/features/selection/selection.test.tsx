import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { refs, stateWith, TRADES } from '../../support/fixture.ts';
import { chooseInMenu } from '../../support/menus.ts';
import { renderShell } from '../../support/render-shell.tsx';

const WITH_BOXES = stateWith({ view: { columns: [{ id: 'id', checkboxSelection: true }, { id: 'desk' }] } });
const press = (key, more) => fireEvent.keyDown(screen.getByRole('grid'), { key, ...more });

test('rows are selected by key with no checkbox, and the host hears of it once', async () => {
  const onRowSelectionChange = vi.fn();
  const { api, cells } = await renderShell({ onRowSelectionChange });
  act(() => api.selectionApi.setSelectedRows([3, 99]));
  act(() => api.selectionApi.setSelectedRows([3]));
  expect(onRowSelectionChange.mock.calls).toEqual([[{ primaryKeys: [3] }]]);
  expect(api.selectionApi.getSelectedRows()).toEqual([TRADES[2]]);
  expect(cells('id')[2].parentElement.getAttribute('aria-selected')).toBe('true');
});

test('a selection survives hiding the checkboxes, and a filter', async () => {
  const { api } = await renderShell({ defaultState: WITH_BOXES });
  fireEvent.click(screen.getAllByRole('checkbox', { name: 'Select row' })[1]);
  act(() =>
    api.viewApi.tableViewApi.updateView({ columns: refs('desk'), gridFilter: { expression: '[id] = 1' } }),
  );
  expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([2]);
});

test('a click selects its row, with Ctrl another, and with Shift those between', async () => {
  const { api, cells } = await renderShell({ onRowSelectionChange() {} });
  fireEvent.click(cells('desk')[0]);
  fireEvent.click(cells('desk')[1], { ctrlKey: true });
  expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([1, 2]);
  fireEvent.click(cells('desk')[3], { shiftKey: true });
  expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([2, 3, 4]);
});

test('Space toggles the active row, and Shift+Space selects the rows of a range', async () => {
  const { api, cells } = await renderShell();
  fireEvent.click(cells('desk')[0]);
  press(' ');
  press('ArrowDown');
  press('ArrowDown');
  press('ArrowDown', { shiftKey: true });
  press(' ', { shiftKey: true });
  expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([1, 3, 4]);
  press(' ');
  expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([1, 4]);
});

test("a cell's menu selects its row", async () => {
  const { api, cells } = await renderShell();
  await chooseInMenu(cells('desk')[1], 'Select row');
  expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([2]);
});

test('a row that goes leaves the selection, and is not selected when it comes back', async () => {
  const onRowSelectionChange = vi.fn();
  const { api, dataSourceApi } = await renderShell({ onRowSelectionChange });
  act(() => api.selectionApi.setSelectedRows([1, 2]));
  await act(() => dataSourceApi.removeDataByPrimaryKey(1));
  expect(onRowSelectionChange).toHaveBeenLastCalledWith({ primaryKeys: [2] });
  await act(() => dataSourceApi.addData(TRADES[0]));
  expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([2]);
});

test('"select all" does not take in a row that arrives later, nor keep one that goes', async () => {
  const onRowSelectionChange = vi.fn();
  const { api, dataSourceApi } = await renderShell({ defaultState: WITH_BOXES, onRowSelectionChange });
  fireEvent.click(screen.getByRole('checkbox', { name: 'Select all rows' }));
  await act(() => dataSourceApi.addData({ id: 5 }));
  expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([1, 2, 3, 4]);
  await act(() => dataSourceApi.removeDataByPrimaryKey(1));
  expect(onRowSelectionChange).toHaveBeenLastCalledWith({ primaryKeys: [2, 3, 4] });
});

test('keys that are set while rows load are selected when they have', async () => {
  let resolve;
  const data = new Promise((given) => (resolve = given));
  const onRowSelectionChange = vi.fn();
  const { api } = await renderShell({ data, onRowSelectionChange });
  act(() => api.selectionApi.setSelectedRows([2, 99]));
  resolve(TRADES);
  await waitFor(() => expect(onRowSelectionChange.mock.calls).toEqual([[{ primaryKeys: [2] }]]));
});

test('cells are set, read and reported by primary key', async () => {
  const onCellSelectionChange = vi.fn();
  const { api } = await renderShell({ onCellSelectionChange });
  const cells = [
    { primaryKey: 2, columnId: 'desk' },
    { primaryKey: 4, columnId: 'qty' },
  ];
  act(() => api.selectionApi.setSelectedCells([...cells, { primaryKey: 99, columnId: 'qty' }]));
  expect(api.selectionApi.getSelectedCells()).toEqual(cells);
  expect(onCellSelectionChange.mock.calls).toEqual([[{ cells }]]);
});

test('a listener that throws is reported, and the selection holds', async () => {
  const onRowSelectionChange = () => {
    throw new Error('No listener today');
  };
  const { api } = await renderShell({ onRowSelectionChange });
  act(() => api.selectionApi.setSelectedRows([1]));
  await screen.findByText('No listener today');
  expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([1]);
});

test('a server\'s rows are selected by key, and the API says when "select all" reaches past them', async () => {
  const data = () => ({ data: TRADES, totalCount: TRADES.length });
  const { api, column } = await renderShell({ data, lazyLoad: true, defaultState: WITH_BOXES });
  await waitFor(() => expect(column('desk')).toContain('FX'));
  act(() => api.selectionApi.setSelectedRows([2, 500]));
  expect(api.selectionApi.getSelectedPrimaryKeys()).toEqual([2, 500]);
  expect(api.selectionApi.isRowSelectionComplete()).toBe(true);
  fireEvent.click(screen.getByRole('checkbox', { name: 'Select all rows' }));
  expect(api.selectionApi.isRowSelectionComplete()).toBe(false);
});
