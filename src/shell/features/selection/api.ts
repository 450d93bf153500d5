import { requireGrid } from '../../core/services/grid-ref.ts';
import type { Services } from '../../core/services/services.ts';
import { listSelectedCells } from './selected-cells.ts';
import type { SelectedRows } from './selected-rows.ts';
import type { SelectionApi } from './types.ts';

export function createSelectionApi(
  { dataSource, gridRef }: Services<'dataSource' | 'gridRef'>,
  selectedRows: SelectedRows,
): SelectionApi {
  return {
    getSelectedPrimaryKeys: () => selectedRows.getKeys(),
    getSelectedRows: () =>
      selectedRows
        .getKeys()
        .map((key) => dataSource.api.getDataByPrimaryKey(key))
        .filter((data) => data !== null),
    setSelectedRows(primaryKeys) {
      if (!Array.isArray(primaryKeys)) throw new Error('setSelectedRows needs an array of primary keys.');
      selectedRows.setKeys(primaryKeys);
    },
    isRowSelectionComplete: () => selectedRows.isComplete,
    getSelectedCells() {
      const grid = gridRef.get();
      return grid ? listSelectedCells(grid.cellSelectionApi) : [];
    },
    setSelectedCells(cells) {
      const { cellSelectionApi } = requireGrid(gridRef, 'setSelectedCells');
      cellSelectionApi.setSelectedCells(cells.map(({ primaryKey, columnId }) => [primaryKey, columnId]));
    },
  };
}
