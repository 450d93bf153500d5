import { byKeys, byPosition, hostOrder } from '../sorting/compare.ts';
import type { Faults } from '../model/faults.ts';
import type { Query } from '../model/query.ts';
import { SortedList } from '../sorting/sorted-list.ts';
import { layoutOf } from '../storage/source-order.ts';
import { inChunks, pace, type Task } from '../../base/index.ts';
import { sequence } from '../storage/typed-arrays.ts';
import { fillVectors, Vectors } from '../storage/vector.ts';

/** One sort of a tree. Compared by identity. */
export interface TreeSort<T> {
  query: Query<T>;
  keyOf: (data: T) => unknown;
  faults: Faults;
}

/** The siblings to order: the positions in `kept`, or all. */
export interface Siblings<T> {
  nodes: readonly T[];
  kept: number[] | undefined;
}

/** The positions of a list of siblings, in sorted order. */
export class SiblingOrder<T> {
  readonly sort: TreeSort<T>;
  readonly list: SortedList;
  rows: readonly T[];
  kept: number[] | undefined;
  /** The rows before each of the first nodes, and what they were counted for. */
  offsets: number[] = [0];
  offsetsFor: object | undefined;
  private readonly vectors: Vectors<T>;

  /** Carries `old` on if only a few nodes were replaced since, and else starts afresh. */
  static *of<T>(siblings: Siblings<T>, sort: TreeSort<T>, old?: SiblingOrder<T>): Task<SiblingOrder<T>> {
    if (old?.sort === sort && !sort.query.sortRows && (yield* old.moveTo(siblings))) return old;
    const order = new SiblingOrder(siblings, sort);
    yield* fillVectors(order.vectors.all);
    for (const { faults } of order.vectors.all) sort.faults.adopt(faults);
    return order;
  }

  private constructor({ nodes, kept }: Siblings<T>, sort: TreeSort<T>) {
    const { query, keyOf, faults } = sort;
    this.sort = sort;
    this.rows = nodes;
    this.kept = kept;
    this.vectors = new Vectors(this);
    const slots = kept && Uint32Array.from(kept);
    if (query.sortRows) {
      const order = hostOrder(nodes, slots ?? sequence(nodes.length), query.sortRows.run, keyOf, faults);
      this.list = new SortedList(order, byPosition({ layout: layoutOf(order, nodes.length) }), true);
    } else
      this.list = new SortedList(
        slots ?? nodes.length,
        byKeys(this.vectors, query, faults, byPosition()),
        !query.sort.length,
      );
  }

  private *moveTo({ nodes, kept }: Siblings<T>): Task<boolean> {
    const before = this.rows;
    if (!this.vectors.all.length || nodes.length !== before.length) return false;
    const [was, is] = [maskOf(this.kept, nodes.length), maskOf(kept, nodes.length)];
    const changed: number[] = [];
    yield* inChunks(nodes.length, (from, to) => {
      for (let index = from; index < to; index++)
        if (nodes[index] !== before[index] || was[index] !== is[index]) changed.push(index);
    });
    if (changed.length > 4 * pace.chunk || this.rows !== before) return false;
    const leaving = new Uint8Array(nodes.length);
    for (const index of changed) leaving[index] = 1;
    for (const vector of this.vectors.all) {
      for (const index of changed) vector.update(index, nodes[index]);
      this.sort.faults.adopt(vector.faults);
    }
    this.list.merge(
      leaving,
      changed.filter((index) => is[index]),
    );
    this.rows = nodes;
    this.kept = kept;
    this.offsetsFor = undefined;
    return true;
  }
}

function maskOf(kept: number[] | undefined, length: number): Uint8Array {
  const mask = new Uint8Array(length).fill(kept ? 0 : 1);
  for (const index of kept ?? []) mask[index] = 1;
  return mask;
}
