import { defer } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import { getColumnLabel, rowKey, type GridColumn } from '../../core/index.ts';
import {
  getCurrentRow,
  holdsData,
  persistAll,
  type CellChange,
  type Editing,
  type InfiniteTableEditParams,
} from '../editing/index.ts';
import type { BulkEditingCore, EditOutcome } from './types.ts';

/** About how many cells are under way at once, between two chances for the page to paint. */
const CELLS_AT_ONCE = 1000;

interface Cell<T> {
  row: Row<T>;
  column: GridColumn<T>;
}

/** A cell with its new value, why it cannot have one, or undefined if it is left alone. */
export type CellPlan<T> = InfiniteTableEditParams<T> | Error | undefined;

interface Result<T, C> {
  made: CellChange<T>[];
  /** The cells whose edits were accepted, but could not be stored. */
  unstored: C[];
  outcome: EditOutcome;
}

/** Groups cells by row, and the rows into parts of about `CELLS_AT_ONCE` cells. */
function splitIntoParts<T, C extends Cell<T>>(cells: C[]): C[][][] {
  const cellsByRow = new Map<unknown, C[]>();
  for (const cell of cells) {
    const key = rowKey(cell.row);
    const cellsOfRow = cellsByRow.get(key) ?? [];
    cellsOfRow.push(cell);
    cellsByRow.set(key, cellsOfRow);
  }
  const parts: C[][][] = [];
  let cellCount = CELLS_AT_ONCE;
  for (const cellsOfRow of cellsByRow.values()) {
    if (cellCount >= CELLS_AT_ONCE) {
      parts.push([]);
      cellCount = 0;
    }
    parts[parts.length - 1].push(cellsOfRow);
    cellCount += cellsOfRow.length;
  }
  return parts;
}

/**
 * Plans the cells of each row with `planRow`, a part at a time, and stores the edits. It marks the cells that refuse, and
 * tells the user of them. `outsideCount` is the number of further cells that lie past the grid's edge.
 */
export async function changeCells<T, C extends Cell<T>>(
  grid: BulkEditingCore<T>,
  editing: Editing<T>,
  cells: C[],
  planRow: (cellsOfRow: C[], currentRow: Row<T>) => Promise<CellPlan<T>[]>,
  outsideCount = 0,
): Promise<Result<T, C>> {
  const { strings } = grid;
  const made: CellChange<T>[] = [];
  const unstored: C[] = [];
  const refused: EditOutcome['refused'] = [];
  const waiting: { cell: C; edit: InfiniteTableEditParams<T> }[] = [];
  let firstReason: string | undefined;

  function refuse({ row, column }: C, error: Error): void {
    refused.push({ primaryKey: row.id, columnId: column.id, reason: error.message });
    editing.markFailed(row, column.id, error);
    firstReason ??= `${getColumnLabel(column)}: ${error.message}`;
  }

  async function plan(cellsOfRow: C[]): Promise<CellPlan<T>[]> {
    const { row } = cellsOfRow[0];
    const refuseAll = (reason: string): Error[] => Array(cellsOfRow.length).fill(new Error(reason));
    if (!holdsData(row)) return refuseAll(row.selfLoaded ? strings.readOnly : strings.notLoaded);
    const currentRow = getCurrentRow(grid, row);
    if (!currentRow) return refuseAll(grid.data.isLazy ? strings.notLoaded : strings.rowGone);
    return planRow(cellsOfRow, currentRow);
  }

  async function storeWaiting(): Promise<void> {
    const stored = waiting.splice(0);
    const edits = stored.map(({ edit }) => edit);
    for (const [index, result] of (await persistAll(grid, edits)).entries()) {
      if (result instanceof Error) {
        refuse(stored[index].cell, result);
        unstored.push(stored[index].cell);
      } else {
        made.push(result);
      }
    }
  }

  editing.clearFailures();
  for (const [partIndex, part] of splitIntoParts<T, C>(cells).entries()) {
    if (partIndex > 0) await new Promise<void>(defer);
    const plans = (await Promise.all(part.map(plan))).flat();
    for (const [index, cell] of part.flat().entries()) {
      const edit = plans[index];
      if (edit instanceof Error) refuse(cell, edit);
      else if (edit) waiting.push({ cell, edit });
    }
    if (!grid.props.persistEdits) await storeWaiting();
  }
  await storeWaiting();

  const refusedCount = refused.length + outsideCount;
  if (refusedCount > 0)
    grid.notice.set(strings.cellsRefused(made.length, refusedCount, firstReason ?? strings.outsideGrid));
  grid.view.invalidate();
  return { made, unstored, outcome: { changed: made.length, refused } };
}
