import { RowSet, type Block } from './blocks.ts';
import type { DataSourcePropCellSelection_MultiCell as SelectionValue } from './types.ts';

/** Stands for every row, or every column. */
const ALL = '*';
/** Up to this many cells are listed at once. More are listed only when the host reads the lists. */
const MAX_EAGER_CELLS = 10_000;

type Entry = [rowId: unknown, columnId: string];

interface CellLists {
  selectedCells: Entry[];
  deselectedCells: Entry[];
}

/** A value that the grid made, or has read, is not read again when it comes back as a prop. */
const blocksByValue = new WeakMap<SelectionValue, readonly Block[]>();

function readEntries(entries: SelectionValue['selectedCells'], on: boolean): Block[] {
  const toColumns = (columnId: string): Block['columns'] => (columnId === ALL ? null : new Set([columnId]));
  const blocks: Block[] = [];
  const idsByColumn = new Map<string, unknown[]>();
  for (const [id, columnId] of entries ?? []) {
    if (id === ALL) {
      blocks.push({ rows: null, columns: toColumns(columnId), on });
    } else {
      const ids = idsByColumn.get(columnId) ?? [];
      ids.push(id);
      idsByColumn.set(columnId, ids);
    }
  }
  for (const [columnId, ids] of idsByColumn)
    blocks.push({ rows: new RowSet(ids), columns: toColumns(columnId), on });
  return blocks;
}

/** A cell's own entry beats its row's, which beats its column's, which beats the default. */
function getPrecedence({ rows, columns }: Block): number {
  return (rows ? 2 : 0) + (columns ? 1 : 0);
}

/** Reads the `cellSelection` prop. */
export function toBlocks(value: SelectionValue): readonly Block[] {
  const known = blocksByValue.get(value);
  if (known) return known;
  const blocks: Block[] = [
    { rows: null, columns: null, on: value.defaultSelection },
    ...readEntries(value.selectedCells, true),
    ...readEntries(value.deselectedCells, false),
  ];
  blocks.sort((a, b) => getPrecedence(a) - getPrecedence(b));
  blocksByValue.set(value, blocks);
  return blocks;
}

/** The fewest entries that say the same as the blocks. */
function listCells(blocks: readonly Block[], defaultSelection: boolean): CellLists {
  const byColumn = new Map<string, boolean>();
  const byRow = new Map<unknown, { wholeRow?: boolean; cells: Map<string, boolean> }>();
  for (const { rows, columns, on } of blocks) {
    if (!rows) {
      for (const columnId of columns ?? []) byColumn.set(columnId, on);
    }
    for (const id of rows?.ids ?? [...byRow.keys()]) {
      if (!columns) {
        byRow.set(id, { wholeRow: on, cells: new Map() });
        continue;
      }
      const row = byRow.get(id) ?? { cells: new Map<string, boolean>() };
      for (const columnId of columns) row.cells.set(columnId, on);
      byRow.set(id, row);
    }
  }

  const lists: CellLists = { selectedCells: [], deselectedCells: [] };
  const add = (entry: Entry, on: boolean): void => {
    const list = on ? lists.selectedCells : lists.deselectedCells;
    list.push(entry);
  };
  for (const [columnId, on] of byColumn) {
    if (on !== defaultSelection) add([ALL, columnId], on);
  }
  for (const [id, { wholeRow, cells }] of byRow) {
    if (wholeRow !== undefined) add([id, ALL], wholeRow);
    for (const [columnId, on] of cells) {
      const inherited = wholeRow ?? byColumn.get(columnId) ?? defaultSelection;
      if (on !== inherited) add([id, columnId], on);
    }
  }
  return lists;
}

function countEntries(blocks: readonly Block[]): number {
  return blocks.reduce(
    (count, { rows, columns }) => count + (rows?.ids.length ?? 1) * (columns?.size ?? 1),
    0,
  );
}

/** Writes blocks as the `cellSelection` prop. */
export function toValue(blocks: readonly Block[]): SelectionValue {
  // A block over everything hides all those before it.
  const start = blocks.findLastIndex(({ rows, columns }) => !rows && !columns);
  const defaultSelection = blocks[start]?.on ?? false;
  const exceptions = blocks.slice(start + 1);
  let lists: CellLists | undefined;
  const getLists = (): CellLists => {
    lists ??= listCells(exceptions, defaultSelection);
    return lists;
  };
  const lazyValue = {
    defaultSelection,
    get selectedCells() {
      return getLists().selectedCells;
    },
    get deselectedCells() {
      return getLists().deselectedCells;
    },
  };
  const value = countEntries(exceptions) > MAX_EAGER_CELLS ? lazyValue : { ...lazyValue };
  blocksByValue.set(value, defaultSelection ? blocks.slice(start) : exceptions);
  return value;
}
