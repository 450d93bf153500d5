import { groupId, type Row, type RowRef, type RowSource } from '../../../engine/index.ts';

const nodeKeys = new WeakMap<object, string>();

/** What tells a row from all others wherever it moves. A tree's ids need only be unique among siblings, so there it is the path. */
export function rowKey<T>(row: Row<T>): unknown {
  if (!row.isTreeNode) return row.id;
  let key = nodeKeys.get(row);
  if (key === undefined) nodeKeys.set(row, (key = groupId(row.nodePath)));
  return key;
}

export function refOf<T>(row: Row<T>): RowRef {
  return row.isTreeNode ? { path: row.nodePath } : { id: row.id };
}

/** Where a row that was seen earlier is shown now: -1 if nowhere, undefined while that is being worked out. */
export function locate<T>(rows: RowSource<T>, row: Row<T>): number | undefined {
  const here = rows.peek(row.indexInAll);
  if (here && rowKey(here) === rowKey(row)) return row.indexInAll;
  return row.isGroupRow ? rows.indexOfGroup(row.groupKeys) : rows.peekIndexOf(refOf(row));
}

/** The groups or nodes above a row, outermost first. */
export function ancestorsOf<T>(rows: RowSource<T>, row: Row<T>): Row<T>[] {
  const indexes = row.isTreeNode
    ? row.nodePath
        .slice(0, -1)
        .map((_, depth) => rows.peekIndexOf({ path: row.nodePath.slice(0, depth + 1) }))
    : (row.parents ?? []).map((parent) => parent.indexInAll);
  return indexes.flatMap((index) => (index === undefined || index < 0 ? [] : (rows.peek(index) ?? [])));
}
