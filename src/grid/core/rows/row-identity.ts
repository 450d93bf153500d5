import { memoizeByKey } from '../../../base/index.ts';
import { groupId, type Path, type Row, type RowRef, type RowSource } from '../../../engine/index.ts';

const getNodeKey = memoizeByKey((node: { nodePath: Path }) => groupId(node.nodePath));

/**
 * The value that tells a row from all others, wherever it moves. In a tree it stands for the path, because the ids of
 * nodes need only be unique among siblings.
 */
export function rowKey<T>(row: Row<T>): unknown {
  return row.isTreeNode ? getNodeKey(row) : row.id;
}

/** Names a leaf or a node for the engine. */
export function toRowRef<T>(row: Row<T>): RowRef {
  return row.isTreeNode ? { path: row.nodePath } : { id: row.id };
}

/** Where a row that was seen earlier is shown now: -1 if nowhere, and undefined while that is being worked out. */
export function locate<T>(rows: RowSource<T>, row: Row<T>): number | undefined {
  const rowInPlace = rows.peek(row.indexInAll);
  if (rowInPlace && rowKey(rowInPlace) === rowKey(row)) return row.indexInAll;
  return row.isGroupRow ? rows.indexOfGroup(row.groupKeys) : rows.peekIndexOf(toRowRef(row));
}

function getAncestorIndexes<T>(rows: RowSource<T>, row: Row<T>): (number | undefined)[] {
  if (!row.isTreeNode) return (row.parents ?? []).map((parent) => parent.indexInAll);
  const parentPath = row.nodePath.slice(0, -1);
  return parentPath.map((_, depth) => rows.peekIndexOf({ path: parentPath.slice(0, depth + 1) }));
}

/** The groups or nodes above a row, outermost first. */
export function getAncestors<T>(rows: RowSource<T>, row: Row<T>): Row<T>[] {
  return getAncestorIndexes(rows, row).flatMap((index) => {
    const isShown = index !== undefined && index >= 0;
    return isShown ? (rows.peek(index) ?? []) : [];
  });
}
