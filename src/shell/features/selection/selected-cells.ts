import type { InfiniteTableCellSelectionApi } from '../../../grid/index.ts';
import type { CellAddress, RowData } from '../../core/services/grid-types.ts';

type CellSelection = InfiniteTableCellSelectionApi<RowData>;

const MAX_EAGER_CELLS = 10_000;

export function listSelectedCells(selection: CellSelection): CellAddress[] {
  const { positions } = selection.mapCellSelectionPositions(
    (row, columnId): CellAddress | null => (row.isGroupRow ? null : { primaryKey: row.id, columnId }),
    null,
  );
  return positions.flat().filter((cell) => cell !== null);
}

/** Ctrl+A may select millions of cells, which are listed only for a host that reads them. */
export function createCellsEvent(selection: CellSelection): { readonly cells: CellAddress[] } {
  const { rowIndexes, columnIds } = selection.getSelectedArea();
  if (rowIndexes.length * columnIds.length <= MAX_EAGER_CELLS) return { cells: listSelectedCells(selection) };
  let cells: CellAddress[] | undefined;
  return {
    get cells() {
      cells ??= listSelectedCells(selection);
      return cells;
    },
  };
}
