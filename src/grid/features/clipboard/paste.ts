import type { BulkEditing, CellEdit, EditOutcome } from '../bulk-editing/index.ts';
import type { Area, CellSelection, RangeGestures } from '../cell-selection/index.ts';
import type { ClipboardCore } from './types.ts';

export interface Dependencies<T> {
  bulkEditing: BulkEditing<T>;
  cellSelection: CellSelection<T>;
  rangeGestures: RangeGestures<T>;
}

/** The cells of a block's size from an area's first cell on, as far as the grid goes. */
function getAreaFrom<T>(grid: ClipboardCore<T>, start: Area<T>, height: number, width: number): Area<T> {
  const top = start.rowIndexes[0];
  const left = start.columns[0].computedVisibleIndex;
  const rowCount = Math.min(height, grid.rows.count - top);
  return {
    rowIndexes: Array.from({ length: rowCount }, (_, offset) => top + offset),
    columns: grid.columns.visible.slice(left, left + width),
    has: () => true,
    complete: true,
  };
}

function getPasteEdits<T>(
  grid: ClipboardCore<T>,
  area: Area<T>,
  block: string[][],
  width: number,
): CellEdit<T>[] {
  const edits: CellEdit<T>[] = [];
  for (const [rowOffset, rowIndex] of area.rowIndexes.entries()) {
    const row = grid.rows.rowAt(rowIndex);
    if (!row) continue;
    const line = block[rowOffset % block.length];
    area.columns.forEach((column, columnOffset) => {
      const text = line[columnOffset % width];
      if (text !== undefined && area.has(row, column)) edits.push({ row, column, value: () => text });
    });
  }
  return edits;
}

/** A block goes to the first selected cell, or is repeated over a selection that holds it a whole number of times. */
export async function pasteBlock<T>(
  grid: ClipboardCore<T>,
  { bulkEditing, cellSelection, rangeGestures }: Dependencies<T>,
  block: string[][],
): Promise<EditOutcome> {
  const height = block.length;
  const width = block.reduce((widest, line) => Math.max(widest, line.length), 0);
  if (height * width === 1) return bulkEditing.editSelection(() => block[0][0]);
  const selected = cellSelection.getTargetArea();
  if (!selected) return { changed: 0, refused: [] };

  const isRepeated = selected.rowIndexes.length % height === 0 && selected.columns.length % width === 0;
  const area = isRepeated ? selected : getAreaFrom(grid, selected, height, width);
  const { rowIndexes, columns } = area;
  if (!bulkEditing.checkLimit(rowIndexes.length * columns.length)) return { changed: 0, refused: [] };
  const edits = getPasteEdits(grid, area, block, width);
  if (isRepeated) return bulkEditing.edit(edits);

  const top = rowIndexes[0];
  const left = columns[0].computedVisibleIndex;
  rangeGestures.selectBlock([top, left], [top + rowIndexes.length - 1, left + columns.length - 1]);
  const pastedCount = block.reduce((count, line) => count + line.length, 0);
  return bulkEditing.edit(edits, pastedCount - edits.length);
}
