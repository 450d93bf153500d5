import type { Row } from '../../../engine/index.ts';
import type { DataSourcePropCellSelection_MultiCell } from './types.ts';

const ALL = '*';
/** Up to this many cells are listed at once; more only when the host reads the lists. */
const EAGER_CELLS = 10_000;

/** A row as a selection asks about it. `key` differs from `id` only in a tree. */
export interface RowName {
  id: unknown;
  key: unknown;
  index: number;
}

/** Some rows, by primary key. */
export class RowSet {
  readonly ids: readonly unknown[];
  /** The rows themselves, where there are few, which can be found again wherever they are. */
  rows?: readonly Row<any>[];
  /** In a tree, the rows' keys, as an id need not be unique there. */
  keys?: readonly unknown[];
  /** Where the rows stood together when the source had this version. It spares a long range its Set. */
  span?: { version: number; from: number; to: number };
  /** The range that was asked for held lazy rows which had not loaded. */
  hasGaps = false;
  private members?: Set<unknown>;

  constructor(ids: readonly unknown[]) {
    this.ids = ids;
  }

  has({ id, key, index }: RowName, version: number): boolean {
    if (this.span?.version === version && index >= 0) return index >= this.span.from && index <= this.span.to;
    this.members ??= new Set(this.keys ?? this.ids);
    return this.members.has(this.keys ? key : id);
  }

  /** Returns a copy without some rows. */
  without(isDropped: (id: unknown) => boolean): RowSet {
    const rest = new RowSet(this.ids.filter((id) => !isDropped(id)));
    rest.rows = this.rows?.filter((row) => !isDropped(row.id));
    rest.keys = this.keys?.filter((_, index) => !isDropped(this.ids[index]));
    rest.hasGaps = this.hasGaps;
    return rest;
  }
}

/** Selects or deselects the cells of some rows in some columns. Null is all. A selection is a list of these; later ones win. */
export interface Block {
  rows: RowSet | null;
  columns: ReadonlySet<string> | null;
  on: boolean;
}

/** The blocks that reach a row. */
export const blocksOver = (blocks: readonly Block[], row: RowName, version: number): Block[] =>
  blocks.filter(({ rows }) => !rows || rows.has(row, version));

/** Whether a column is selected in a row, given the blocks over that row. */
export const isSelectedIn = (over: readonly Block[], columnId: string): boolean =>
  over.findLast(({ columns }) => !columns || columns.has(columnId))?.on ?? false;

const blocksByValue = new WeakMap<object, readonly Block[]>();

export function toBlocks(value: DataSourcePropCellSelection_MultiCell | undefined): readonly Block[] {
  const known = value && blocksByValue.get(value);
  if (known || !value) return known ?? [];
  const ranked: Block[][] = [[{ rows: null, columns: null, on: value.defaultSelection }], [], [], []];
  for (const [cells, on] of [
    [value.selectedCells, true],
    [value.deselectedCells, false],
  ] as const) {
    const idsByColumn = new Map<string, unknown[]>();
    for (const [id, column] of cells ?? []) {
      if (id === ALL)
        ranked[column === ALL ? 0 : 1].push({
          rows: null,
          columns: column === ALL ? null : new Set([column]),
          on,
        });
      else if (idsByColumn.has(column)) idsByColumn.get(column)!.push(id);
      else idsByColumn.set(column, [id]);
    }
    for (const [column, ids] of idsByColumn) {
      ranked[column === ALL ? 2 : 3].push({
        rows: new RowSet(ids),
        columns: column === ALL ? null : new Set([column]),
        on,
      });
    }
  }
  blocksByValue.set(value, ranked.flat());
  return blocksByValue.get(value)!;
}

/** The fewest entries that say the same as the blocks: the selected ones, then the deselected. */
function listCells(blocks: readonly Block[], norm: boolean): [any[][], any[][]] {
  const byColumn = new Map<string, boolean>();
  const byRow = new Map<unknown, { all?: boolean; cells: Map<string, boolean> }>();
  for (const { rows, columns, on } of blocks) {
    if (!rows) for (const column of columns ?? []) byColumn.set(column, on);
    for (const id of rows?.ids ?? [...byRow.keys()]) {
      if (!columns || !byRow.has(id)) byRow.set(id, { all: columns ? undefined : on, cells: new Map() });
      for (const column of columns ?? []) byRow.get(id)!.cells.set(column, on);
    }
  }
  const lists: [any[][], any[][]] = [[], []];
  for (const [column, on] of byColumn) if (on !== norm) lists[on ? 0 : 1].push([ALL, column]);
  for (const [id, { all, cells }] of byRow) {
    if (all !== undefined) lists[all ? 0 : 1].push([id, ALL]);
    for (const [column, on] of cells)
      if (on !== (all ?? byColumn.get(column) ?? norm)) lists[on ? 0 : 1].push([id, column]);
  }
  return lists;
}

export function toValue(given: readonly Block[]): DataSourcePropCellSelection_MultiCell {
  const start = given.findLastIndex(({ rows, columns }) => !rows && !columns);
  const defaultSelection = given[start]?.on ?? false;
  const exceptions = given.slice(start + 1);
  let lists: [any[][], any[][]] | undefined;
  const lazy = {
    defaultSelection,
    get selectedCells() {
      return (lists ??= listCells(exceptions, defaultSelection))[0];
    },
    get deselectedCells() {
      return (lists ??= listCells(exceptions, defaultSelection))[1];
    },
  };
  const size = exceptions.reduce(
    (sum, { rows, columns }) => sum + (rows?.ids.length ?? 1) * (columns?.size ?? 1),
    0,
  );
  const value = size > EAGER_CELLS ? lazy : { ...lazy };
  blocksByValue.set(value, defaultSelection ? given.slice(start) : exceptions);
  return value;
}
