/** The ids from a root node down to a node, or the keys from a top group down to a group. */
export type Path = any[];

interface RowBase {
  /** A leaf's or node's primary key. A group's id is text made from its keys; look groups up by `groupKeys`. */
  id: any;
  /** The position among the displayed rows. */
  indexInAll: number;
  /** Null when only some of the rows beneath are selected. */
  rowSelected: boolean | null;
  /** Whether the host has disabled the row. */
  rowDisabled: boolean;
  /** False while a lazily loaded row is a placeholder. */
  selfLoaded: boolean;
  /** Why a lazily loaded row, or a group's children, did not load. */
  error?: string;
}

interface GroupPlace<T> {
  /** Whether a group's children are hidden. It is false for a leaf. */
  collapsed: boolean;
  /** The levels down to this row's. */
  groupBy: { field: keyof T & string }[];
  /** All levels of the grouping. */
  rootGroupBy: { field: keyof T & string }[];
  /** 1 for a top group. A leaf has one more than its parent. */
  groupNesting: number;
  /** A leaf has its parent's. The key of the blank group is null. */
  groupKeys: Path;
  /** The groups above this row, from the top level down. */
  parents: GroupRow<T>[];
  /** The position among the children of the parent group. */
  indexInGroup: number;
  /** The `indexInGroup` of each parent, and then of this row. */
  indexInParentGroups: number[];
  /** The number of leaves in this group (for a leaf, in its parent). */
  groupCount: number;
}

interface TreePlace {
  /** The ids from a root node down to this node. */
  nodePath: Path;
  /** 0 for a root node. */
  treeNesting: number;
  /** The position among the displayed siblings. */
  indexInParent: number;
}

interface ParentPlace {
  /** Whether the node's children are shown. */
  nodeExpanded: boolean;
  /** The number of leaves beneath, at any depth, that pass the filters. */
  totalLeafNodesCount: number;
  /** How many of those leaves are hidden by a collapsed node. */
  collapsedLeafNodesCount: number;
  /** The aggregates of those leaves. It is there only where parent nodes are aggregated. */
  totals?: Totals;
}

type Absent<Fields> = { [Name in keyof Fields]?: undefined };

/** The aggregates of a group, or of the whole data. Each is computed when first read. */
export interface Totals {
  /** The result for all leaves, or for those under `pivotKeys`. Null where there are none; an Error if the reducer threw. */
  resultOf(aggregateId: string, pivotKeys?: readonly unknown[]): unknown;
}

interface LeafBase<T> extends RowBase, Absent<TreePlace & ParentPlace> {
  /** Whether this is the header row of a group. */
  isGroupRow: false;
  /** Whether this is a node of a tree. */
  isTreeNode: false;
  /** In a tree, whether the node has an array of children. */
  isParentNode?: undefined;
  /** Null at run time while `selfLoaded` is false. Renderers are not called for such rows. */
  data: T;
  /** Only a group row has a value. */
  value?: undefined;
}

/** A row of the host's data, where there are no groups. */
export interface FlatLeafRow<T> extends LeafBase<T>, Partial<GroupPlace<T>> {
  /** Whether the rows are grouped. */
  dataSourceHasGrouping: false;
}

/** A row of the host's data, in a group. */
export interface GroupedLeafRow<T> extends LeafBase<T>, GroupPlace<T> {
  /** Whether the rows are grouped. */
  dataSourceHasGrouping: true;
}

/** A row of the host's data, grouped or not. */
export type LeafRow<T> = FlatLeafRow<T> | GroupedLeafRow<T>;

/** The header row of a group. */
export interface GroupRow<T> extends RowBase, GroupPlace<T>, Totals, Absent<TreePlace & ParentPlace> {
  /** Whether this is the header row of a group. */
  isGroupRow: true;
  /** Whether this is a node of a tree. */
  isTreeNode: false;
  /** In a tree, whether the node has an array of children. */
  isParentNode?: undefined;
  /** Whether the rows are grouped. */
  dataSourceHasGrouping: true;
  /** The group's own key. */
  value: any;
  /** The keys and the aggregates, each under its field. */
  data: Partial<T> | null;
  /** With `lazyLoad`, the `data` that the server sent for the group. */
  serverData?: Partial<T>;
  /** The aggregates, by id. */
  reducerResults: Record<string, any>;
  /** The aggregates, by field. Of several on one field, it has the last. */
  reducerData: Record<string, any>;
  /** All leaves, in their sorted order. */
  groupData: T[];
  /** The descendants on display. */
  deepRowInfoArray: Row<T>[];
  /** The number of groups or leaves one level down. */
  directChildrenCount: number;
  /** How many of those have loaded. With local rows, all have. */
  directChildrenLoadedCount: number;
  /** The number of leaves beneath that are hidden by a collapsed group. */
  collapsedChildrenCount: number;
  /** The number of selected leaves beneath. */
  childrenSelectedCount: number;
  /** Whether any reply for the children has arrived. It is always true with local rows. */
  childrenAvailable: boolean;
  /** Whether the group is open and waits for its first children. */
  childrenLoading: boolean;
}

interface NodeBase<T> extends RowBase, TreePlace, Absent<GroupPlace<T>> {
  /** Whether this is the header row of a group. */
  isGroupRow: false;
  /** Whether this is a node of a tree. */
  isTreeNode: true;
  /** Whether the rows are grouped. */
  dataSourceHasGrouping: false;
  /** The host's node, with its children. */
  data: T;
  /** Only a group row has a value. */
  value?: undefined;
}

/** A tree node that has an array of children, even an empty one. */
export interface ParentNodeRow<T> extends NodeBase<T>, ParentPlace {
  /** In a tree, whether the node has an array of children. */
  isParentNode: true;
}

/** A tree node with no array of children. */
export interface LeafNodeRow<T> extends NodeBase<T>, Absent<ParentPlace> {
  /** In a tree, whether the node has an array of children. */
  isParentNode: false;
}

/** One displayed row. Made on demand; costly fields are getters. */
export type Row<T> = LeafRow<T> | GroupRow<T> | ParentNodeRow<T> | LeafNodeRow<T>;

/** A node of a tree, on display or not. */
export interface ListedNode<T> {
  /** The host's node. */
  data: T;
  /** 0 for a root node. */
  depth: number;
  /** Whether it has children, even if none of them passes the filters. */
  isParent: boolean;
  /** The aggregates of its leaves. Only a parent has them, and only where parent nodes are aggregated. */
  totals?: Totals;
}
