import { sameValue, toText } from '../../../expressions/values/index.ts';
import { MAX_TREE_DEPTH, readChildren } from '../../base/index.ts';
import { toKeyReader } from '../model/accessors.ts';
import type { Accessor } from '../model/query.ts';
import { Table } from '../storage/table.ts';

/** Lists of siblings longer than this keep an index of their ids. */
export const MAX_UNINDEXED_SIBLINGS = 64;

/** The lists of siblings that a walk is inside of, from the roots down. */
export type Ancestors<T> = (readonly T[])[];

/** Reads the host's nested objects as a tree. */
export class TreeReader<T> {
  readonly nodesKey: string;
  readonly keyOf: (data: T) => unknown;
  private readonly primaryKey: Accessor<T>;
  private readonly isEmptyLeaf: boolean;
  private tables = new WeakMap<readonly T[], Table<T>>();

  constructor(primaryKey: Accessor<T>, nodesKey: string, isEmptyLeaf = false) {
    this.isEmptyLeaf = isEmptyLeaf;
    this.primaryKey = primaryKey;
    this.nodesKey = nodesKey;
    this.keyOf = toKeyReader(primaryKey);
  }

  /** Returns undefined for a leaf. */
  childrenOf(node: T | undefined): T[] | undefined {
    return readChildren(node, this.nodesKey, this.isEmptyLeaf);
  }

  /** Returns the reason why a walk must not enter a node's children, if there is one. */
  reasonNotToEnter(node: T, children: readonly T[], ancestors: Ancestors<T>): string | undefined {
    if (ancestors.includes(children)) {
      return `The tree has a cycle: the node ${toText(this.keyOf(node))} contains one of its ancestors.`;
    }
    if (ancestors.length < MAX_TREE_DEPTH || children.length === 0) return undefined;
    return `A tree has at most ${MAX_TREE_DEPTH} levels. The children of the node ${toText(this.keyOf(node))} are left out.`;
  }

  /** As `childrenOf`, but undefined too where a walk must not enter. */
  childrenToEnter(node: T | undefined, ancestors: Ancestors<T>): T[] | undefined {
    const children = this.childrenOf(node);
    if (node === undefined || !children) return undefined;
    return this.reasonNotToEnter(node, children, ancestors) ? undefined : children;
  }

  /** Returns a list of siblings as a table, to find them by id. */
  tableFor(nodes: readonly T[]): Table<T> {
    const table = this.tables.get(nodes) ?? new Table(nodes, this.primaryKey);
    if (nodes.length > MAX_UNINDEXED_SIBLINGS) this.tables.set(nodes, table);
    return table;
  }

  /** As `tableFor`, for writing. The table no longer stands for these nodes. */
  checkOut(nodes: readonly T[]): Table<T> {
    const table = this.tableFor(nodes);
    this.tables.delete(nodes);
    return table;
  }

  /** Returns the nodes of a table that was checked out, and keeps its index for them. */
  checkIn(table: Table<T>): readonly T[] {
    const nodes = table.allRows();
    table.changed.clear();
    table.releaseRemoved();
    if (nodes.length > MAX_UNINDEXED_SIBLINGS) this.tables.set(nodes, table);
    return nodes;
  }

  /** Drops all indexes, because the host may have changed its arrays in place. */
  forgetTables(): void {
    this.tables = new WeakMap();
  }

  /** Returns the position among its siblings of the node with this id, or -1. */
  indexIn(nodes: readonly T[], id: unknown): number {
    if (nodes.length <= MAX_UNINDEXED_SIBLINGS)
      return nodes.findIndex((node) => sameValue(this.keyOf(node), id));
    const table = this.tableFor(nodes);
    const slot = table.find(id);
    return table.sourceOrder().positions?.[slot] ?? slot;
  }

  /** Whether the node at `index` is this node, or has its id. */
  isAt(nodes: readonly T[], index: number, node: T): boolean {
    if (index >= nodes.length) return false;
    return nodes[index] === node || sameValue(this.keyOf(nodes[index]), this.keyOf(node));
  }

  nodeAt(roots: readonly T[], path: readonly unknown[]): T | undefined {
    let node: T | undefined;
    let nodes: readonly T[] | undefined = roots;
    for (const id of path) {
      node = nodes?.[this.indexIn(nodes, id)];
      nodes = this.childrenOf(node);
    }
    return node;
  }
}
