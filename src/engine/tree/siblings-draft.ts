import { drain, patchRow } from '../../base/index.ts';
import type { Mutation, RowChange } from '../model/change.ts';
import type { Path } from '../model/row.ts';
import { rowNotFound } from '../storage/mutations.ts';
import type { Table } from '../storage/table.ts';
import { diffNodes } from './diff-nodes.ts';
import type { TreeReader } from './tree-reader.ts';

/** A list of siblings while a batch writes to it. However many writes reach it, its array and its ancestors are copied once. */
export class SiblingsDraft<T> {
  private readonly reader: TreeReader<T>;
  private readonly original: readonly T[];
  private readonly table: Table<T>;
  /** The drafts of the nodes' children, by slot. */
  private readonly childDrafts = new Map<number, SiblingsDraft<T>>();

  /** Without `nodes`, it stands for the children that a leaf may be given. */
  constructor(reader: TreeReader<T>, nodes: readonly T[] = []) {
    this.reader = reader;
    this.original = nodes;
    this.table = reader.checkOut(nodes);
  }

  /** Applies a mutation at a path. An insertion under the empty path is one at the top level. Returns the reason if it refuses. */
  write(mutation: Mutation<T>, path: Path, changes: RowChange<T>[]): string | undefined {
    const isInsertion = mutation.type === 'insert';
    const isAmongChildren = isInsertion && (mutation.position === 'start' || mutation.position === 'end');
    const parentPath = isAmongChildren ? path : path.slice(0, -1);
    const draft = this.draftUnder(parentPath);
    const needsNode = !isInsertion || (!isAmongChildren && path.length > 0);
    const slot = draft && needsNode ? draft.table.find(path.at(-1)) : -1;
    if (!draft || (needsNode && slot < 0)) return rowNotFound(mutation.at ?? { path });
    return draft.writeOwn(mutation, slot, parentPath, changes);
  }

  /** Returns the nodes with all writes in them, or undefined if there were none. The draft is of no use afterwards. */
  commit(): readonly T[] | undefined {
    for (const slot of this.childDrafts.keys()) this.commitChildren(slot);
    const nodes = this.reader.checkIn(this.table);
    return nodes === this.original ? undefined : nodes;
  }

  /** As `write`, for one of these siblings, or with a `slot` of -1 for their list. */
  writeOwn(
    mutation: Mutation<T>,
    slot: number,
    parentPath: Path,
    changes: RowChange<T>[],
  ): string | undefined {
    const { reader, table } = this;
    this.commitChildren(slot);
    const ownChanges: RowChange<T>[] = [];
    let refusal: string | undefined;
    if (mutation.type === 'children') {
      const node = table.rows[slot];
      const children = mutation.children(reader.childrenOf(node)?.slice(), node);
      const patch = { [reader.nodesKey]: children } as Partial<T>;
      refusal = table.write({ type: 'update', at: mutation.at, patch }, slot, ownChanges);
    } else {
      refusal = table.write(mutation, slot, ownChanges);
    }
    for (const change of ownChanges) {
      const nodePath = [...parentPath, change.primaryKey];
      if (mutation.type !== 'children') changes.push({ ...change, nodePath });
      const oldChildren = reader.childrenOf(change.originalData ?? undefined);
      const newChildren = reader.childrenOf(change.data);
      if (oldChildren !== newChildren) drain(diffNodes(reader, oldChildren, newChildren, nodePath, changes));
    }
    return refusal;
  }

  private draftUnder(path: Path, depth = 0): SiblingsDraft<T> | undefined {
    if (depth === path.length) return this;
    const { reader, table } = this;
    const slot = table.find(path[depth]);
    if (slot < 0) return undefined;
    const draft =
      this.childDrafts.get(slot) ?? new SiblingsDraft(reader, reader.childrenOf(table.rows[slot]));
    this.childDrafts.set(slot, draft);
    return draft.draftUnder(path, depth + 1);
  }

  private commitChildren(slot: number): void {
    const draft = this.childDrafts.get(slot);
    if (!draft) return;
    this.childDrafts.delete(slot);
    const children = draft.commit();
    if (!children) return;
    this.table.update(slot, patchRow(this.table.rows[slot], { [this.reader.nodesKey]: children }));
  }
}
