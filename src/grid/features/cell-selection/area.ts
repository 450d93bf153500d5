import type { Row } from '../../../engine/index.ts';
import { locate, rowKey, type GridColumn } from '../../core/index.ts';
import { blocksOver, isSelectedIn, RowSet, type Block, type RowName } from './blocks.ts';
import type { CellSelectionCore } from './types.ts';

/** Up to this many rows are found by looking each up, not by going through all. */
const FEW_ROWS = 5000;
/** A lazy source of up to this many rows is searched for its loaded group rows. */
const MAX_SEARCHED_ROWS = 1_000_000;

/** The rows and columns on display that hold a selected cell. */
export interface Area<T> {
  rowIndexes: number[];
  columns: GridColumn<T>[];
  has(row: Row<T>, column: GridColumn<T>): boolean;
  /** False if it takes in lazily loaded rows that have not loaded. */
  complete: boolean;
}

export const getRowName = <T>(row: Row<T>): RowName => ({
  id: row.id,
  key: rowKey(row),
  index: row.indexInAll,
});

/** Undefined for a row that has not loaded. A flat leaf is named without making its row object. */
function getRowNameAt<T>({ rows, data }: CellSelectionCore<T>, index: number): RowName | undefined {
  const leaf = data.isTree ? undefined : rows.dataAt(index);
  if (leaf) {
    const id = data.getPrimaryKey(leaf);
    return { id, key: id, index };
  }
  const row = rows.rowAt(index);
  return row?.selfLoaded ? getRowName(row) : undefined;
}

/** The loaded rows from one position to another. Disabled ones are left out. */
export function rowsBetween<T>(
  grid: CellSelectionCore<T>,
  from: number,
  to: number,
  mayBeDisabled: boolean,
): RowSet {
  const { rows, data } = grid;
  const isLong = to - from >= FEW_ROWS;
  const indexes =
    data.isLazy && isLong
      ? listLoadedIndexes(grid).filter((index) => index >= from && index <= to)
      : range(from, to);
  // A long range makes no row objects, unless it has to ask each whether it is disabled.
  const rowObjects: Row<T>[] | undefined = !isLong || mayBeDisabled ? [] : undefined;
  const ids: unknown[] = [];
  const keys: unknown[] = [];
  for (const index of indexes) {
    if (rowObjects) {
      const row = rows.rowAt(index);
      if (!row?.selfLoaded || row.rowDisabled) continue;
      rowObjects.push(row);
    }
    const name = getRowNameAt(grid, index);
    if (!name) continue;
    ids.push(name.id);
    if (data.isTree) keys.push(name.key);
  }

  const set = new RowSet(ids);
  const isUnbroken = ids.length === to - from + 1;
  if (data.isTree) set.keys = keys;
  if (rowObjects && rowObjects.length <= FEW_ROWS) set.rows = rowObjects;
  if (isUnbroken) set.span = { version: rows.version, from, to };
  set.hasGaps = data.isLazy && !isUnbroken && !mayBeDisabled;
  return set;
}

function* range(from: number, to: number): Generator<number> {
  for (let index = from; index <= to; index++) yield index;
}

function listLoadedIndexes<T>({ rows, data }: CellSelectionCore<T>): number[] {
  const leaves = rows.allData().map((leaf) => rows.indexOf({ id: data.getPrimaryKey(leaf) }));
  // Group rows are not among the data, and a short list is searched for them.
  const groups =
    data.isGrouped && rows.count <= MAX_SEARCHED_ROWS
      ? [...range(0, rows.count - 1)].filter((index) => rows.peek(index)?.isGroupRow)
      : [];
  return [...leaves, ...groups].filter((index) => index >= 0).sort((a, b) => a - b);
}

/** The positions that may hold a selected cell, in order. */
function listCandidates<T>(grid: CellSelectionCore<T>, blocks: readonly Block[]): Iterable<number> {
  const { rows, data } = grid;
  const selecting = blocks.filter((block) => block.on);
  const sets = selecting.flatMap((block) => block.rows ?? []);
  const namesItsRows = sets.length === selecting.length;

  const canLookUp = (set: RowSet): boolean =>
    set.rows !== undefined || (set.ids.length <= FEW_ROWS && !data.isTree);
  const lookUp = (set: RowSet): number[] =>
    set.rows?.map((row) => locate(rows, row) ?? rows.indexOf({ id: row.id })) ??
    set.ids.map((id) => rows.indexOf({ id }));
  if (namesItsRows && sets.every(canLookUp)) {
    const indexes = new Set(sets.flatMap(lookUp));
    return [...indexes].filter((index) => index >= 0).sort((a, b) => a - b);
  }

  const spans = sets.flatMap(({ span }) => (span?.version === rows.version ? [span] : []));
  if (spans.length === selecting.length) {
    const from = Math.min(...spans.map((span) => span.from));
    const to = Math.max(...spans.map((span) => span.to));
    return range(from, to);
  }
  return data.isLazy ? listLoadedIndexes(grid) : range(0, rows.count - 1);
}

/** Yields each position that may hold a selected cell, with its selected columns. */
export function* selectedRows<T>(
  grid: CellSelectionCore<T>,
  blocks: readonly Block[],
): Generator<[index: number, columns: GridColumn<T>[]]> {
  const getColumns = (over: readonly Block[]): GridColumn<T>[] =>
    grid.columns.visible.filter(({ id }) => isSelectedIn(over, id));
  if (blocks.every((block) => !block.rows)) {
    const columns = getColumns(blocks);
    if (columns.length === 0) return;
    for (const index of listCandidates(grid, blocks)) yield [index, columns];
    return;
  }

  // Neighbouring rows mostly lie under the same blocks, and then share their list of columns.
  let lastBlocks: Block[] = [];
  let columns: GridColumn<T>[] = [];
  for (const index of listCandidates(grid, blocks)) {
    const name = getRowNameAt(grid, index);
    const over = name ? blocksOver(blocks, name, grid.rows.version) : [];
    if (!haveSameBlocks(over, lastBlocks)) {
      lastBlocks = over;
      columns = getColumns(over);
    }
    yield [index, columns];
  }
}

function haveSameBlocks(a: Block[], b: Block[]): boolean {
  return a.length === b.length && a.every((block, index) => block === b[index]);
}

/** Whether every selected row has loaded. */
export function isComplete<T>(grid: CellSelectionCore<T>, blocks: readonly Block[]): boolean {
  const isWhole = ({ rows: set }: Block): boolean =>
    set
      ? !set.hasGaps && (set.rows ?? []).every((row) => locate(grid.rows, row) !== -1)
      : listLoadedIndexes(grid).length >= grid.rows.count;
  return !grid.data.isLazy || blocks.filter(({ on }) => on).every(isWhole);
}

export function getArea<T>(grid: CellSelectionCore<T>, blocks: readonly Block[]): Area<T> {
  grid.rows.refresh();
  const rowIndexes: number[] = [];
  const columnLists = new Set<GridColumn<T>[]>();
  for (const [index, columns] of selectedRows(grid, blocks)) {
    if (!columns.length) continue;
    rowIndexes.push(index);
    columnLists.add(columns);
  }
  const used = new Set([...columnLists].flat());
  return {
    rowIndexes,
    columns: grid.columns.visible.filter((column) => used.has(column)),
    has: (row, column) => isSelectedIn(blocksOver(blocks, getRowName(row), grid.rows.version), column.id),
    complete: isComplete(grid, blocks),
  };
}
