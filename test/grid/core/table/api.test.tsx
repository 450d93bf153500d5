import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';

test('deselectCell takes a cell out of the selected area', () => {
  const api = renderGrid({ source: { selectionMode: 'multi-cell' } }).api.cellSelectionApi;
  act(() => api.selectRange({ rowIndex: 0, colId: 'qty' }, { rowIndex: 1, colId: 'qty' }));
  act(() => api.deselectCell({ rowIndex: 0, colId: 'qty' }));
  expect(api.getSelectedArea()).toEqual({ rowIndexes: [1], columnIds: ['qty'], complete: true });
});

test('setColumnFilterOperator filters by another operator', async () => {
  const defaultFilterValue = [{ field: 'qty', filter: { type: 'number', operator: 'gt', value: 25 } }];
  const grid = renderGrid({ source: { defaultFilterValue } });
  act(() => grid.api.setColumnFilterOperator('qty', 'lt'));
  await expect.poll(() => grid.column('qty')).toEqual(['3', '7']);
});

test('rejectEdit shows the reason, and leaves the row as it was', async () => {
  const grid = renderGrid({ table: { columnDefaultEditable: true } });
  await act(() => grid.api.startEdit({ rowIndex: 0, columnId: 'name' }));
  await act(async () => grid.api.rejectEdit(new Error('Market closed')));
  expect(grid.alerts()).toContain('Market closed');
  expect(grid.dataSourceApi.getDataByPrimaryKey(1).name).toBe('Bund');
});
