import { sameValue, toText } from '../../../expressions/values/index.ts';
import type { Accessor } from '../model/query.ts';
import { keyReader, Table } from '../storage/table.ts';

/** The most levels that a tree shows. */
export const MAX_DEPTH = 500;
/** Lists of siblings longer than this keep an index of their ids. */
export const WIDE = 64;

/** How the host's nested objects are read as a tree. */
export class Shape<T> {
  readonly nodesKey: string;
  readonly keyOf: (data: T) => unknown;
  private readonly primaryKey: Accessor<T>;
  private readonly tables = new WeakMap<readonly T[], Table<T>>();

  constructor(primaryKey: Accessor<T>, nodesKey: string) {
    this.primaryKey = primaryKey;
    this.nodesKey = nodesKey;
    this.keyOf = keyReader(primaryKey);
  }

  /** Undefined for a leaf. */
  childrenOf(node: T | undefined): T[] | undefined {
    const children = (node as Record<string, unknown> | undefined)?.[this.nodesKey];
    return Array.isArray(children) ? children : undefined;
  }

  /** Why a walk must not enter a node's children, given the lists that it is inside of. */
  barrier(node: T, children: readonly T[], ancestors: readonly (readonly T[])[]): string | undefined {
    if (ancestors.includes(children))
      return `The tree has a cycle: the node ${toText(this.keyOf(node))} contains one of its ancestors.`;
    if (ancestors.length < MAX_DEPTH || !children.length) return undefined;
    return `A tree has at most ${MAX_DEPTH} levels. The children of the node ${toText(this.keyOf(node))} are left out.`;
  }

  /** A list of siblings as a table, to find them by id. */
  tableOf(nodes: readonly T[]): Table<T> {
    const table = this.tables.get(nodes) ?? new Table(nodes, this.primaryKey);
    if (nodes.length > WIDE) this.tables.set(nodes, table);
    return table;
  }

  /** As `tableOf`, for writing: the table no longer stands for these nodes. */
  borrow(nodes: readonly T[]): Table<T> {
    const table = this.tableOf(nodes);
    this.tables.delete(nodes);
    return table;
  }

  /** The nodes of a borrowed table, whose index is kept for them. */
  giveBack(table: Table<T>): readonly T[] {
    const nodes = table.all();
    table.changed.clear();
    table.release();
    if (nodes.length > WIDE) this.tables.set(nodes, table);
    return nodes;
  }

  /** The position among its siblings of the node with this id, or -1. */
  indexIn(nodes: readonly T[], id: unknown): number {
    if (nodes.length <= WIDE) return nodes.findIndex((node) => sameValue(this.keyOf(node), id));
    const table = this.tableOf(nodes);
    const slot = table.find(id);
    return table.layout.positions?.[slot] ?? slot;
  }

  /** The node at a path. */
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
