import type { ParentNodeRow, Path, Row } from '../../../engine/index.ts';
import type { DataSourceApi, WriteOptions } from '../../core/data/types.ts';

/** Which nodes are open: the norm, and the exceptions by path or by id. A node's state says nothing of its descendants'. */
export interface TreeExpandStateValue {
  defaultExpanded: boolean;
  collapsedPaths?: Path[];
  expandedPaths?: Path[];
  collapsedIds?: any[];
  expandedIds?: any[];
}

/** The expand state, as `isNodeExpanded` and `isNodeCollapsed` see it. */
export interface TreeExpandState {
  isNodeExpanded(nodePath: Path): boolean;
  getState(): TreeExpandStateValue;
}

export interface TreeProps<T> {
  /** The field that holds a node's children. `children` by default. */
  nodesKey?: string;
  treeExpandState?: TreeExpandStateValue;
  defaultTreeExpandState?: TreeExpandStateValue;
  /** `nodePath` is null after `expandAll` and `collapseAll`. */
  onTreeExpandStateChange?: (
    state: TreeExpandStateValue,
    context: { dataSourceApi: DataSourceApi<T>; nodePath: Path | null; nodeState: 'expanded' | 'collapsed' },
  ) => void;
  onNodeExpand?: (nodePath: Path, context: { dataSourceApi: DataSourceApi<T> }) => void;
  onNodeCollapse?: (nodePath: Path, context: { dataSourceApi: DataSourceApi<T> }) => void;
  /** Has the last word on which nodes are open. Give this or `isNodeCollapsed`. */
  isNodeExpanded?: (rowInfo: ParentNodeRow<T>, treeExpandState: TreeExpandState) => boolean;
  isNodeCollapsed?: (rowInfo: ParentNodeRow<T>, treeExpandState: TreeExpandState) => boolean;
  /** Such nodes ignore toggles without `force`. By default, those whose children are an empty array. */
  isNodeReadOnly?: (rowInfo: ParentNodeRow<T>) => boolean;
  /** Keeps, drops or replaces a node. `filterTreeNode` gives a copy with the children that pass, or false if none do. */
  treeFilterFunction?: (params: {
    data: T;
    primaryKey: any;
    filterTreeNode: (data: T) => T | boolean;
  }) => T | boolean;
}

/** Opens, closes and selects the nodes of a tree. */
export interface TreeApi {
  expandAll(): void;
  collapseAll(): void;
  isNodeExpanded(nodePath: Path): boolean;
  expandNode(nodePath: Path, options?: { force?: boolean }): void;
  collapseNode(nodePath: Path, options?: { force?: boolean }): void;
  toggleNode(nodePath: Path, options?: { force?: boolean }): void;
  selectAll(): void;
  deselectAll(): void;
  /** Null when only some of its descendants are selected. */
  isNodeSelected(nodePath: Path): boolean | null;
  selectNode(nodePath: Path): void;
  deselectNode(nodePath: Path): void;
  toggleNodeSelection(nodePath: Path): void;
  getSelectedLeafNodePaths(): Path[];
}

/** Options of a write to a node. */
export interface NodeWriteOptions extends WriteOptions {
  /** How many milliseconds to wait for a node that is not there yet. True, the default, is 1,000. */
  waitForNode?: boolean | number;
}

export interface TreeDataApi<T> {
  getDataByNodePath(nodePath: Path): T | null;
  getRowInfoByNodePath(nodePath: Path): Row<T> | null;
  getIndexByNodePath(nodePath: Path): number;
  getNodePathByIndex(index: number): Path | null;
  getNodePathById(id: unknown): Path | null;
  updateDataByNodePath(data: Partial<T>, nodePath: Path, options?: NodeWriteOptions): Promise<boolean>;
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
  removeDataByNodePath(nodePath: Path, options?: WriteOptions): Promise<boolean>;
  /** Gives whether the node came within `timeout` milliseconds, 1,000 by default. */
  waitForNodePath(nodePath: Path, options?: { timeout?: number }): Promise<boolean>;
}
