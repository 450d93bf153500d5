import { allOf, defer, runSliced, shouldYield, type MaybePromise, type Task } from '../../../base/index.ts';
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
import type { CellPlan } from './plan-row.ts';
import type { BulkEditingCore, EditOutcome } from './types.ts';

/** About how many cells are under way at once, between two chances for the page to paint. */
const CELLS_AT_ONCE = 1000;

interface Cell<T> {
  row: Row<T>;
  column: GridColumn<T>;
}

interface Result<T, C> {
  made: CellChange<T>[];
  /** The cells whose edits were accepted, but could not be stored. */
  unstored: C[];
  outcome: EditOutcome;
}

/** Groups cells by row, and the rows into parts of about `CELLS_AT_ONCE` cells. */
function* splitIntoParts<T, C extends Cell<T>>(cells: Iterable<C>): Task<C[][][]> {
  const cellsByRow = new Map<unknown, C[]>();
  for (const cell of cells) {
    const key = rowKey(cell.row);
    const cellsOfRow = cellsByRow.get(key) ?? [];
    cellsOfRow.push(cell);
    cellsByRow.set(key, cellsOfRow);
    if (shouldYield()) yield;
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
  cells: Iterable<C>,
  planRow: (grid: BulkEditingCore<T>, cellsOfRow: C[], currentRow: Row<T>) => MaybePromise<CellPlan<T>[]>,
  outsideCount = 0,
): Promise<Result<T, C>> {
  const { strings } = grid;
  const made: CellChange<T>[] = [];
  const unstored: C[] = [];
  const refused: EditOutcome['refused'] = [];
  const waitingCells: C[] = [];
  const waitingEdits: InfiniteTableEditParams<T>[] = [];
  let firstReason: string | undefined;

  function refuse({ row, column }: C, error: Error): void {
    refused.push({ primaryKey: row.id, columnId: column.id, reason: error.message });
    editing.markFailed(row, column.id, error);
    firstReason ??= `${getColumnLabel(column)}: ${error.message}`;
  }

  function plan(cellsOfRow: C[]): MaybePromise<CellPlan<T>[]> {
    const { row } = cellsOfRow[0];
    const refuseAll = (reason: string): Error[] => Array(cellsOfRow.length).fill(new Error(reason));
    if (!holdsData(row)) return refuseAll(row.selfLoaded ? strings.readOnly : strings.notLoaded);
    const currentRow = getCurrentRow(grid, row);
    if (!currentRow) return refuseAll(grid.data.isLazy ? strings.notLoaded : strings.rowGone);
    return planRow(grid, cellsOfRow, currentRow);
  }

  async function storeWaiting(): Promise<void> {
    const storedCells = waitingCells.splice(0);
    const results = await persistAll(grid, waitingEdits.splice(0));
    results.forEach((result, index) => {
      if (result instanceof Error) {
        refuse(storedCells[index], result);
        unstored.push(storedCells[index]);
      } else {
        made.push(result);
      }
    });
  }

  function takePlan(cell: C, cellPlan: CellPlan<T>): void {
    if (cellPlan instanceof Error) {
      refuse(cell, cellPlan);
    } else if (cellPlan) {
      waitingCells.push(cell);
      waitingEdits.push(cellPlan);
    }
  }

  editing.clearFailures();
  const parts = await runSliced(splitIntoParts<T, C>(cells));
  for (const [partIndex, part] of parts.entries()) {
    if (partIndex > 0) await new Promise<void>(defer);
    const plans = await allOf(part.map(plan));
    for (const [rowOffset, cellsOfRow] of part.entries()) {
      cellsOfRow.forEach((cell, index) => takePlan(cell, plans[rowOffset][index]));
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
