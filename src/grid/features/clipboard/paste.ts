import type { Row } from '../../../engine/index.ts';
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

/** Lays a block over some rows of an area, again and again if the area is larger. */
function* layBlock<T>(
  block: string[][],
  width: number,
  rows: (Row<T> | undefined)[],
  { columns, has }: Area<T>,
): Generator<CellEdit<T>> {
  for (const [rowOffset, row] of rows.entries()) {
    const line = block[rowOffset % block.length];
    for (const [columnOffset, column] of columns.entries()) {
      const text = line[columnOffset % width];
      if (row && text !== undefined && has(row, column)) yield { row, column, value: () => text };
    }
  }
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
  const rows = rowIndexes.map((index) => grid.rows.rowAt(index));
  const edits = layBlock(block, width, rows, area);
  if (isRepeated) return bulkEditing.edit(edits);

  const top = rowIndexes[0];
  const left = columns[0].computedVisibleIndex;
  rangeGestures.selectBlock([top, left], [top + rowIndexes.length - 1, left + columns.length - 1]);
  let outsideCount = 0;
  for (const [offset, line] of block.entries()) {
    outsideCount += Math.max(0, line.length - (rows[offset] ? columns.length : 0));
  }
  return bulkEditing.edit(edits, outsideCount);
}
