import { act, fireEvent } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { renderGrid } from '../editing/support.tsx';

test('Ctrl+A under a filter selects no more when the filter goes', async () => {
  const filterFunction = ({ data }) => data.desk === 'Rates';
  const { api, element, update } = await renderGrid({
    source: { selectionMode: 'multi-cell', filterFunction },
  });
  fireEvent.keyDown(element(), { key: 'a', ctrlKey: true });
  update({ filterFunction: undefined });
  expect(api.cellSelectionApi.getSelectedArea().rowIndexes).toEqual([0, 2, 4]);
});

test("a removed row's cells leave the selection", async () => {
  const onCellSelectionChange = vi.fn();
  const { api, dataSourceApi } = await renderGrid({
    source: { selectionMode: 'multi-cell', onCellSelectionChange },
  });
  await act(async () =>
    api.cellSelectionApi.selectRange({ rowId: 1, colId: 'qty' }, { rowId: 2, colId: 'qty' }),
  );
  await act(() => dataSourceApi.removeDataByPrimaryKey(1));
  expect(onCellSelectionChange.mock.lastCall[0].selectedCells).toEqual([[2, 'qty']]);
});
