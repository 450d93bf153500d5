import { baseFields } from '../display/row-fields.ts';
import type { Place } from '../display/view.ts';
import type { LeafNodeRow, ParentNodeRow, Path, Totals } from '../model/row.ts';
import type { Branch } from './branch.ts';

export function createLeafRow<T>(
  data: T,
  nodePath: Path,
  indexInAll: number,
  indexInParent: number,
): LeafNodeRow<T> {
  return {
    ...baseFields(nodePath.at(-1), indexInAll),
    isGroupRow: false,
    isTreeNode: true,
    isParentNode: false,
    dataSourceHasGrouping: false,
    data,
    nodePath,
    treeNesting: nodePath.length - 1,
    indexInParent,
  };
}

export function toParentRow<T>(
  row: LeafNodeRow<T>,
  nodeExpanded: boolean,
  leafCount: number,
  shownLeafCount: number,
): ParentNodeRow<T> {
  return {
    ...row,
    isParentNode: true,
    nodeExpanded,
    totalLeafNodesCount: leafCount,
    collapsedLeafNodesCount: nodeExpanded ? leafCount - shownLeafCount : leafCount,
  };
}

/** The place of a node. `children` is its branch, if it is a parent. */
export function nodePlace<T>(
  leafRow: LeafNodeRow<T>,
  children: Branch<T> | undefined,
  totals?: Totals,
): Place<T> {
  const row = children
    ? toParentRow(leafRow, children.isOpen, children.leafCount, children.shownLeafCount)
    : leafRow;
  if (totals && row.isParentNode) row.totals = totals;
  const signature = [
    totals,
    row.indexInParent,
    row.nodeExpanded,
    row.totalLeafNodesCount,
    row.collapsedLeafNodesCount,
    ...row.nodePath,
  ];
  return { data: row.data, signature, makeRow: () => ({ ...row }) };
}
