import { shouldYield, type Task } from '../../base/index.ts';
import type { RowChange } from '../model/change.ts';
import { isSameRow } from '../model/equality.ts';
import type { Path } from '../model/row.ts';
import { MAX_UNINDEXED_SIBLINGS, type Ancestors, type TreeReader } from './tree-reader.ts';

/**
 * Adds to `changes` how the nodes under `path` differ, descendants included. A node does not change just because its
 * children do.
 */
export function diffNodes<T>(
  reader: TreeReader<T>,
  oldNodes: readonly T[] | undefined,
  newNodes: readonly T[] | undefined,
  path: Path,
  changes: RowChange<T>[],
): Task {
  return new NodeDiff(reader, changes).compareLists(oldNodes, newNodes, path);
}

class NodeDiff<T> {
  private readonly reader: TreeReader<T>;
  private readonly changes: RowChange<T>[];
  private readonly oldAncestors: Ancestors<T> = [];
  private readonly newAncestors: Ancestors<T> = [];

  constructor(reader: TreeReader<T>, changes: RowChange<T>[]) {
    this.reader = reader;
    this.changes = changes;
  }

  *compareLists(oldNodes: readonly T[] = [], newNodes: readonly T[] = [], path: Path = []): Task {
    if (oldNodes === newNodes) return;
    const { reader } = this;
    this.oldAncestors.push(oldNodes);
    this.newAncestors.push(newNodes);
    const matched = new Uint8Array(oldNodes.length);
    let needsIndex = oldNodes.length > MAX_UNINDEXED_SIBLINGS;
    for (let index = 0; index < newNodes.length; index++) {
      const node = newNodes[index];
      const isInPlace = reader.isAt(oldNodes, index, node);
      if (!isInPlace && needsIndex) {
        yield* reader.tableFor(oldNodes).indexKeys();
        needsIndex = false;
      }
      const oldIndex = isInPlace ? index : reader.indexIn(oldNodes, reader.keyOf(node));
      const oldNode = matched[oldIndex] === 0 ? oldNodes[oldIndex] : undefined;
      if (oldIndex >= 0) matched[oldIndex] = 1;
      if (oldNode !== node) yield* this.compareNodes(oldNode, node, path);
      if (shouldYield()) yield;
    }
    for (let index = 0; index < oldNodes.length; index++) {
      if (!matched[index]) yield* this.compareNodes(oldNodes[index], undefined, path);
      if (shouldYield()) yield;
    }
    this.oldAncestors.pop();
    this.newAncestors.pop();
  }

  private *compareNodes(originalData: T | undefined, data: T | undefined, parentPath: Path): Task {
    const { reader, changes } = this;
    const node = data === undefined ? originalData : data;
    if (node === undefined) return;
    const primaryKey = reader.keyOf(node);
    const nodePath = [...parentPath, primaryKey];
    if (data === undefined) {
      changes.push({ type: 'delete', primaryKey, nodePath, data: undefined, originalData: node });
    } else if (originalData === undefined) {
      changes.push({ type: 'insert', primaryKey, nodePath, data, originalData: null });
    } else if (!isSameRow(originalData, data, reader.nodesKey)) {
      changes.push({ type: 'update', primaryKey, nodePath, data, originalData });
    }
    const oldChildren = reader.childrenToEnter(originalData, this.oldAncestors);
    const newChildren = reader.childrenToEnter(data, this.newAncestors);
    if (oldChildren !== newChildren) yield* this.compareLists(oldChildren, newChildren, nodePath);
  }
}
