import type { ListedNode, Path, Row } from '../../../engine/index.ts';
import type { AnyRow, WriteOptions } from '../../core/index.ts';

/** Opens, closes and selects the nodes of a tree. */
export interface TreeApi<T = AnyRow> {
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
  /** Returns the nodes that pass the filters, and their ancestors, in display order, as if every node were open. */
  getFilteredNodes(): ListedNode<T>[];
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
  interface SourceApiExtension<T> extends TreeDataApi<T> {
    /** Opens, closes and selects the nodes of a tree. */
    treeApi: TreeApi<T>;
  }
  interface CellContextExtension<T> {
    /** Opens or closes the cell's row, if it is a parent node. */
    toggleCurrentTreeNode(): void;
  }
}
