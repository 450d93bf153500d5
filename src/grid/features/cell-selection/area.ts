import type { Row } from '../../../engine/index.ts';
import { locate, rowKey, type GridColumn } from '../../core/index.ts';
import { blocksOver, isSelectedIn, RowSet, type Block, type RowName } from './blocks.ts';
import type { CellSelectionCore } from './types.ts';

/** Up to this many rows are found by looking each up, not by going through all. */
export const FEW_ROWS = 5000;

/** The rows and columns on display that hold a selected cell. */
export interface Area<T> {
  rowIndexes: number[];
  columns: GridColumn<T>[];
  has(row: Row<T>, column: GridColumn<T>): boolean;
  complete: boolean;
}

export const nameOf = <T>(row: Row<T>): RowName => ({ id: row.id, key: rowKey(row), index: row.indexInAll });

/** Undefined for a row that has not loaded. A flat leaf is named without making its row object. */
function nameAt<T>({ rows, data }: CellSelectionCore<T>, index: number): RowName | undefined {
  const leaf = data.isTree ? undefined : rows.dataAt(index);
  const row = leaf ? undefined : rows.rowAt(index);
  if (!leaf) return row?.selfLoaded ? nameOf(row) : undefined;
  const id = data.getPrimaryKey(leaf);
  return { id, key: id, index };
}

/** The loaded rows from one position to another. Disabled ones are left out. */
export function rowsBetween<T>(
  grid: CellSelectionCore<T>,
  from: number,
  to: number,
  mayBeDisabled: boolean,
): RowSet {
  const { rows, data } = grid;
  const needsRows = to - from < FEW_ROWS || mayBeDisabled;
  const indexes =
    data.isLazy && to - from >= FEW_ROWS
      ? loadedIndexes(grid).filter((index) => index >= from && index <= to)
      : range(from, to);
  const kept = needsRows
    ? Array.from(indexes, (index) => rows.rowAt(index)!).filter((row) => row?.selfLoaded && !row.rowDisabled)
    : undefined;
  const [ids, keys]: unknown[][] = [[], []];
  for (const item of kept ?? indexes) {
    const name = typeof item === 'number' ? nameAt(grid, item) : nameOf(item);
    if (name) ids.push(name.id);
    if (name && data.isTree) keys.push(name.key);
  }
  const set = new RowSet(ids);
  if (data.isTree) set.keys = keys;
  if (kept && kept.length <= FEW_ROWS) set.rows = kept;
  if (ids.length === to - from + 1) set.span = { version: rows.version, from, to };
  set.hasGaps = data.isLazy && ids.length <= to - from && !mayBeDisabled;
  return set;
}

function* range(from: number, to: number): Generator<number> {
  for (let index = from; index <= to; index++) yield index;
}

function loadedIndexes<T>({ rows, data }: CellSelectionCore<T>): number[] {
  const leaves = rows.allData().map((leaf) => rows.indexOf({ id: data.getPrimaryKey(leaf) }));
  // Group rows are not among the data, and a short list is searched for them.
  const groups =
    data.isGrouped && rows.count <= 1_000_000
      ? [...range(0, rows.count - 1)].filter((index) => rows.peek(index)?.isGroupRow)
      : [];
  return [...leaves, ...groups].filter((index) => index >= 0).sort((a, b) => a - b);
}

/** The positions that may hold a selected cell, in order. */
function candidates<T>(grid: CellSelectionCore<T>, blocks: readonly Block[]): Iterable<number> {
  const { rows, data } = grid;
  const sets = blocks.filter(({ on }) => on).map((block) => block.rows);
  const find = (set: RowSet): number[] =>
    set.rows?.map((row) => locate(rows, row) ?? rows.indexOf({ id: row.id })) ??
    set.ids.map((id) => rows.indexOf({ id }));
  if (sets.every((set) => set && (set.rows || (set.ids.length <= FEW_ROWS && !data.isTree)))) {
    return [...new Set(sets.flatMap((set) => find(set!)))]
      .filter((index) => index >= 0)
      .sort((a, b) => a - b);
  }
  if (sets.every((set) => set?.span?.version === rows.version)) {
    return range(
      Math.min(...sets.map((set) => set!.span!.from)),
      Math.max(...sets.map((set) => set!.span!.to)),
    );
  }
  return data.isLazy ? loadedIndexes(grid) : range(0, rows.count - 1);
}

/** Each position that may hold a selected cell, with its selected columns. */
export function* selectedRows<T>(
  grid: CellSelectionCore<T>,
  blocks: readonly Block[],
): Generator<[index: number, columns: GridColumn<T>[]]> {
  const columnsOf = (over: readonly Block[]): GridColumn<T>[] =>
    grid.columns.visible.filter(({ id }) => isSelectedIn(over, id));
  const everywhere = blocks.every(({ rows }) => !rows) ? columnsOf(blocks) : undefined;
  let last: { over: Block[]; columns: GridColumn<T>[] } | undefined;
  if (everywhere?.length === 0) return;
  for (const index of candidates(grid, blocks)) {
    const name = everywhere ? undefined : nameAt(grid, index);
    const over = name ? blocksOver(blocks, name, grid.rows.version) : [];
    if (last?.over.length !== over.length || over.some((block, i) => block !== last!.over[i]))
      last = { over, columns: columnsOf(over) };
    yield [index, everywhere ?? last.columns];
  }
}

export function isComplete<T>(grid: CellSelectionCore<T>, blocks: readonly Block[]): boolean {
  const isWhole = ({ rows: set }: Block): boolean =>
    set
      ? !set.hasGaps && (set.rows ?? []).every((row) => locate(grid.rows, row) !== -1)
      : loadedIndexes(grid).length >= grid.rows.count;
  return !grid.data.isLazy || blocks.filter(({ on }) => on).every(isWhole);
}

export function areaOf<T>(grid: CellSelectionCore<T>, blocks: readonly Block[]): Area<T> {
  grid.rows.refresh();
  const rowIndexes: number[] = [];
  const kinds = new Set<GridColumn<T>[]>();
  for (const [index, columns] of selectedRows(grid, blocks)) {
    if (!columns.length) continue;
    rowIndexes.push(index);
    kinds.add(columns);
  }
  const used = new Set([...kinds].flat());
  return {
    rowIndexes,
    columns: grid.columns.visible.filter((column) => used.has(column)),
    has: (row, column) => isSelectedIn(blocksOver(blocks, nameOf(row), grid.rows.version), column.id),
    complete: isComplete(grid, blocks),
  };
}
