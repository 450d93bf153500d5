import type { ReactNode } from 'react';
import type { ParentNodeRow, Path, Row } from '../../../engine/index.ts';
import type {
  CellRenderer,
  DataSourceApi,
  HostValue,
  TableCorePick,
  WriteOptions,
} from '../../core/index.ts';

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

/** Opens, closes and selects the nodes of a tree. */
export interface TreeApi {
  /** Opens every node. */
  expandAll(): void;
  /** Closes every node. */
  collapseAll(): void;
  /** Whether a node is open. */
  isNodeExpanded(nodePath: Path): boolean;
  /** Opens a node. With `force`, it opens a read-only one too. */
  expandNode(nodePath: Path, options?: { force?: boolean }): void;
  /** Closes a node. With `force`, it closes a read-only one too. */
  collapseNode(nodePath: Path, options?: { force?: boolean }): void;
  /** Opens a node that is closed, and closes one that is open. */
  toggleNode(nodePath: Path, options?: { force?: boolean }): void;
  /** Selects every node. */
  selectAll(): void;
  /** Deselects every node. */
  deselectAll(): void;
  /** Null when only some of its descendants are selected. */
  isNodeSelected(nodePath: Path): boolean | null;
  /** Selects a node with its descendants. */
  selectNode(nodePath: Path): void;
  /** Deselects a node with its descendants. */
  deselectNode(nodePath: Path): void;
  /** Deselects a node that is wholly selected, and selects any other. */
  toggleNodeSelection(nodePath: Path): void;
  /** Returns the paths of the selected leaves that pass the filters. */
  getSelectedLeafNodePaths(): Path[];
}

/** Options of a write to a node. */
export interface NodeWriteOptions extends WriteOptions {
  /** How many milliseconds to wait for a node that is not there yet. True, the default, is 1,000. */
  waitForNode?: boolean | number;
}

export interface TreeDataApi<T> {
  /** Returns a node's data, even if the node is not on display. */
  getDataByNodePath(nodePath: Path): T | null;
  /** Returns the row of a node that is on display. */
  getRowInfoByNodePath(nodePath: Path): Row<T> | null;
  /** Returns a node's position among the displayed rows, or -1. */
  getIndexByNodePath(nodePath: Path): number;
  /** Returns the path of the node at a position. */
  getNodePathByIndex(index: number): Path | null;
  /** Returns the path of the first node with this id. */
  getNodePathById(id: unknown): Path | null;
  /** Merges the given fields into a node. */
  updateDataByNodePath(data: Partial<T>, nodePath: Path, options?: NodeWriteOptions): Promise<boolean>;
  /** Updates several nodes, as `updateDataByNodePath` does. */
  updateDataArrayByNodePath(
    updates: readonly { data: Partial<T>; nodePath: Path }[],
    options?: NodeWriteOptions,
  ): Promise<boolean>;
  /** Null or undefined makes the node a leaf. */
  updateChildrenByNodePath(
    children: T[] | null | undefined | ((children: T[] | undefined, data: T) => T[] | null | undefined),
    nodePath: Path,
    options?: NodeWriteOptions,
  ): Promise<boolean>;
  /** Removes a node with its descendants. */
  removeDataByNodePath(nodePath: Path, options?: WriteOptions): Promise<boolean>;
  /** Returns whether the node came within `timeout` milliseconds, 1,000 by default. */
  waitForNodePath(nodePath: Path, options?: { timeout?: number }): Promise<boolean>;
}

declare module '../../core/types/extensions.ts' {
  interface TreeSourcePropsExtension<T> extends TreeProps<T> {}
  interface SourceApiExtension<T> extends TreeDataApi<T> {
    /** Opens, closes and selects the nodes of a tree. */
    treeApi: TreeApi;
  }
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
  interface CellContextExtension<T> {
    /** Opens or closes the cell's row, if it is a parent node. */
    toggleCurrentTreeNode(): void;
  }
}

/** What this feature uses of the table. */
export type TreeCore<T> = TableCorePick<T, 'strings'>;
