import { inChunks, pace, type Task } from '../../base/index.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import type { Query } from '../model/query.ts';
import type { UnreadableValue } from '../model/unreadable-values.ts';
import { byPosition, bySortKeys, vectorForSortKey } from '../sorting/comparators.ts';
import { sortByHost } from '../sorting/host-sort.ts';
import { SortedList } from '../sorting/sorted-list.ts';
import { sequence } from '../storage/typed-arrays.ts';
import { VectorSet } from '../storage/vector-set.ts';
import { fillVectors } from '../storage/vector.ts';
import type { NodeTotals } from './node-totals.ts';

/** Past this many chunks of replaced nodes, siblings are sorted afresh. */
const MAX_MERGED_CHUNKS = 4;

/** One sort of a tree, with the problems that it has met. A new instance means that all siblings have to be sorted again. */
export class TreeSort<T> {
  /** The query as it was given. */
  readonly given: Query<T>;
  /** That query, with keys that read the aggregates of parents. */
  readonly query: Query<T>;
  /** What parents are sorted by, if any key names an aggregate. */
  readonly totals: NodeTotals<T> | undefined;
  readonly keyOf: (data: T) => unknown;
  readonly errors = new CallbackErrors('Sorting');
  /** For each column, the order in which an unreadable value was first found. */
  private readonly unreadableIn = new Map<string | undefined, SiblingOrder<T>>();

  constructor(query: Query<T>, keyOf: (data: T) => unknown, totals: NodeTotals<T> | undefined) {
    this.given = query;
    this.totals = totals;
    this.query = totals ? { ...query, sort: query.sort.map((key) => totals.toSortKey(key)) } : query;
    this.keyOf = keyOf;
  }

  get unreadableValues(): UnreadableValue[] {
    return [...this.unreadableIn.values()].flatMap((order) => order.unreadableValues);
  }

  /** Records the unreadable values of an order that is new or has changed, in place of those of `replaced`. */
  recordUnreadable(order: SiblingOrder<T>, replaced: SiblingOrder<T> | undefined): void {
    for (const [column, holder] of this.unreadableIn) {
      if (holder === replaced) this.unreadableIn.delete(column);
    }
    for (const { column } of order.unreadableValues) {
      if (!this.unreadableIn.has(column)) this.unreadableIn.set(column, order);
    }
  }
}

/** The siblings to order: the positions in `kept`, or all. */
export interface Siblings<T> {
  nodes: readonly T[];
  kept: number[] | undefined;
}

/** The positions of a list of siblings, in sorted order. */
export class SiblingOrder<T> {
  readonly list: SortedList;
  /** The nodes. The vectors read them under this name. */
  rows: readonly T[];
  /** The number of displayed rows before each sibling, as far as they have been counted. */
  offsets: number[] = [0];
  /** The expansion that the offsets were counted for. */
  offsetsFor: object | undefined;
  private readonly sort: TreeSort<T>;
  private kept: number[] | undefined;
  private readonly vectors: VectorSet<T>;

  /** Updates and returns `old` if only a few nodes were replaced since, and otherwise starts afresh. */
  static *create<T>(siblings: Siblings<T>, sort: TreeSort<T>, old?: SiblingOrder<T>): Task<SiblingOrder<T>> {
    const isReused = old?.sort === sort && (yield* old.mergeChanges(siblings));
    const order = isReused ? old : new SiblingOrder(siblings, sort);
    yield* fillVectors(order.vectors.all);
    for (const { errors } of order.vectors.all) sort.errors.copyFrom(errors);
    sort.recordUnreadable(order, old);
    return order;
  }

  private constructor({ nodes, kept }: Siblings<T>, sort: TreeSort<T>) {
    const { query, keyOf, errors } = sort;
    this.sort = sort;
    this.rows = nodes;
    this.kept = kept;
    this.vectors = new VectorSet(this);
    const slots = kept && Uint32Array.from(kept);
    if (query.sortRows) {
      this.list = sortByHost(
        { rows: nodes, keyOf },
        slots ?? sequence(nodes.length),
        query.sortRows.run,
        errors,
      );
    } else {
      const compare = bySortKeys(this.vectors, query, errors, byPosition());
      this.list = new SortedList(slots ?? nodes.length, compare, query.sort.length === 0);
    }
  }

  get unreadableValues(): UnreadableValue[] {
    const { sort, sortRows } = this.sort.query;
    return sortRows
      ? []
      : sort.flatMap((key) => vectorForSortKey(this.vectors, key).findUnreadable(key.name));
  }

  isFor({ nodes, kept }: Siblings<T>, sort: TreeSort<T>): boolean {
    return this.sort === sort && this.rows === nodes && this.kept === kept;
  }

  /** Returns false, having changed nothing, if starting afresh is better. */
  private *mergeChanges({ nodes, kept }: Siblings<T>): Task<boolean> {
    const oldNodes = this.rows;
    if (this.vectors.all.length === 0 || nodes.length !== oldNodes.length) return false;
    const wasKept = toMask(this.kept, nodes.length);
    const isKept = toMask(kept, nodes.length);
    const changed: number[] = [];
    yield* inChunks(nodes.length, (from, to) => {
      for (let index = from; index < to; index++) {
        if (nodes[index] !== oldNodes[index] || wasKept[index] !== isKept[index]) changed.push(index);
      }
    });
    // A synchronous read may have moved this order on while the task was paused.
    if (this.rows !== oldNodes || changed.length > MAX_MERGED_CHUNKS * pace.chunk) return false;

    const leaving = new Uint8Array(nodes.length);
    for (const index of changed) {
      leaving[index] = 1;
      for (const vector of this.vectors.all) vector.update(index, nodes[index]);
    }
    const joining = changed.filter((index) => isKept[index]);
    this.list.merge(leaving, joining);
    this.rows = nodes;
    this.kept = kept;
    this.offsetsFor = undefined;
    return true;
  }
}

function toMask(kept: number[] | undefined, length: number): Uint8Array {
  const mask = new Uint8Array(length);
  if (!kept) return mask.fill(1);
  for (const index of kept) mask[index] = 1;
  return mask;
}
