import type { ReactNode } from 'react';
import type { ParentNodeRow, Path } from '../../../engine/index.ts';
import type { DataSourcePropAggregationReducers } from '../grouping/index.ts';
import type { CellRenderer, DataSourceApi, HostValue, TableCorePick } from '../../core/index.ts';

/** Which nodes are open: the norm, and the exceptions by path or by id. A node's state says nothing of its descendants'. */
export interface TreeExpandStateValue {
  /** Whether the nodes that are not listed are open. */
  defaultExpanded: boolean;
  /** The nodes that are closed, when `defaultExpanded` is true. */
  collapsedPaths?: Path[];
  /** The nodes that are open, when `defaultExpanded` is false. */
  expandedPaths?: Path[];
  /** As `collapsedPaths`, by id. */
  collapsedIds?: HostValue[];
  /** As `expandedPaths`, by id. */
  expandedIds?: HostValue[];
}

/** The expand state, as `isNodeExpanded` and `isNodeCollapsed` see it. */
export interface TreeExpandState {
  /** Whether a node is open. */
  isNodeExpanded(nodePath: Path): boolean;
  /** Returns the state as a plain object. */
  getState(): TreeExpandStateValue;
}

export interface TreeProps<T> {
  /** The field that holds a node's children. `children` by default. */
  nodesKey?: string;
  /**
   * Makes a node whose array of children is empty a leaf, so that it shows no icon and counts in totals.
   * @default false
   */
  emptyNodesAreLeaves?: boolean;
  /** The aggregates of the grand total, by id. They are over the leaves that pass the filters. */
  aggregationReducers?: DataSourcePropAggregationReducers<T>;
  /**
   * In a column that has an aggregate, a parent shows that of its leaves, is sorted by it, and cannot be edited. A
   * renderer finds the results in `rowInfo.totals`.
   * @default false
   */
  aggregateParentNodes?: boolean;
  /** Which nodes are open, controlled. */
  treeExpandState?: TreeExpandStateValue;
  /**
   * Which nodes are open at first, when `treeExpandState` is not given.
   * @default all are open
   */
  defaultTreeExpandState?: TreeExpandStateValue;
  /** `nodePath` is null after `expandAll` and `collapseAll`. */
  onTreeExpandStateChange?: (
    state: TreeExpandStateValue,
    context: { dataSourceApi: DataSourceApi<T>; nodePath: Path | null; nodeState: 'expanded' | 'collapsed' },
  ) => void;
  /** Called when one node is opened. */
  onNodeExpand?: (nodePath: Path, context: { dataSourceApi: DataSourceApi<T> }) => void;
  /** Called when one node is closed. */
  onNodeCollapse?: (nodePath: Path, context: { dataSourceApi: DataSourceApi<T> }) => void;
  /** Has the last word on which nodes are open. Give this or `isNodeCollapsed`. */
  isNodeExpanded?: (rowInfo: ParentNodeRow<T>, treeExpandState: TreeExpandState) => boolean;
  /** The opposite of `isNodeExpanded`. */
  isNodeCollapsed?: (rowInfo: ParentNodeRow<T>, treeExpandState: TreeExpandState) => boolean;
  /** Such nodes ignore toggles without `force`. By default, those whose children are an empty array. */
  isNodeReadOnly?: (rowInfo: ParentNodeRow<T>) => boolean;
  /** Keeps, drops or replaces a node. `filterTreeNode` gives a copy with the children that pass, or false if none do. */
  treeFilterFunction?: (params: {
    data: T;
    primaryKey: HostValue;
    filterTreeNode: (data: T) => T | boolean;
  }) => T | boolean;
}

declare module '../../core/types/extensions.ts' {
  interface TreeSourcePropsExtension<T> extends TreeProps<T> {}
  interface ColumnExtension<T> {
    /** True shows the icon that opens and closes a parent node. A function is called for leaves too. */
    renderTreeIcon?: boolean | CellRenderer<T>;
    /** Renders the icon of parent nodes, in place of `renderTreeIcon`. */
    renderTreeIconForParentNode?: CellRenderer<T>;
    /** Renders the icon of leaves, in place of `renderTreeIcon`. */
    renderTreeIconForLeafNode?: CellRenderer<T>;
  }
  interface CellPartsExtension {
    /** The icon that opens and closes a node. */
    treeIcon?: ReactNode;
  }
}

/** What this feature uses of the table. */
export type TreeCore<T> = TableCorePick<T, 'strings'>;
