/** The ids from a root node down to a node, or the keys from a top group down to a group. */
export type Path = any[];

interface RowBase {
  /** A leaf's or node's primary key. A group's id is text made from its keys; look groups up by `groupKeys`. */
  id: any;
  /** The position among the displayed rows. */
  indexInAll: number;
  /** Null when only some of the rows beneath are selected. */
  rowSelected: boolean | null;
  rowDisabled: boolean;
  /** False while a lazily loaded row is a placeholder. */
  selfLoaded: boolean;
  /** Why a lazily loaded row, or a group's children, did not load. */
  error?: string;
}

interface GroupPlace<T> {
  collapsed: boolean;
  /** The levels down to this row's. */
  groupBy: { field: keyof T & string }[];
  rootGroupBy: { field: keyof T & string }[];
  /** 1 for a top group. A leaf has one more than its parent. */
  groupNesting: number;
  /** A leaf has its parent's. The key of the blank group is null. */
  groupKeys: Path;
  parents: GroupRow<T>[];
  indexInGroup: number;
  indexInParentGroups: number[];
  /** The number of leaves in this group (for a leaf, in its parent). */
  groupCount: number;
}

interface TreePlace {
  nodePath: Path;
  /** 0 for a root node. */
  treeNesting: number;
  indexInParent: number;
}

interface ParentPlace {
  nodeExpanded: boolean;
  totalLeafNodesCount: number;
  collapsedLeafNodesCount: number;
}

type Absent<Fields> = { [Name in keyof Fields]?: undefined };

/** The aggregates of a group, or of the whole data. Each is computed when first read. */
export interface Totals {
  /** The result for all leaves, or for those under `pivotKeys`. Null where there are none; an Error if the reducer threw. */
  resultOf(aggregateId: string, pivotKeys?: readonly unknown[]): unknown;
}

/** A row of the host's data, grouped or not. */
export interface LeafRow<T> extends RowBase, Partial<GroupPlace<T>>, Absent<TreePlace & ParentPlace> {
  isGroupRow: false;
  isTreeNode: false;
  isParentNode?: undefined;
  dataSourceHasGrouping: boolean;
  /** Null at run time while `selfLoaded` is false. Renderers are not called for such rows. */
  data: T;
  value?: undefined;
}

/** The header row of a group. */
export interface GroupRow<T> extends RowBase, GroupPlace<T>, Totals, Absent<TreePlace & ParentPlace> {
  isGroupRow: true;
  isTreeNode: false;
  isParentNode?: undefined;
  dataSourceHasGrouping: true;
  /** The group's own key. */
  value: any;
  /** The keys and the aggregates, each under its field. */
  data: Partial<T> | null;
  /** With `lazyLoad`, the `data` that the server sent for the group. */
  serverData?: Partial<T>;
  reducerResults: Record<string, any>;
  /** All leaves, in their sorted order. */
  groupData: T[];
  /** The descendants on display. */
  deepRowInfoArray: Row<T>[];
  directChildrenCount: number;
  directChildrenLoadedCount: number;
  collapsedChildrenCount: number;
  childrenSelectedCount: number;
  childrenAvailable: boolean;
  childrenLoading: boolean;
}

interface NodeBase<T> extends RowBase, TreePlace, Absent<GroupPlace<T>> {
  isGroupRow: false;
  isTreeNode: true;
  dataSourceHasGrouping: false;
  data: T;
  value?: undefined;
}

/** A tree node that has an array of children, even an empty one. */
export interface ParentNodeRow<T> extends NodeBase<T>, ParentPlace {
  isParentNode: true;
}

/** A tree node with no array of children. */
export interface LeafNodeRow<T> extends NodeBase<T>, Absent<ParentPlace> {
  isParentNode: false;
}

/** One displayed row. Made on demand; costly fields are getters. */
export type Row<T> = LeafRow<T> | GroupRow<T> | ParentNodeRow<T> | LeafNodeRow<T>;
