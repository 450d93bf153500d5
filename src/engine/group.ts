import type { ValueMap } from '../../expressions/values/index.ts';
import { orderOf } from './compare.ts';
import { Leaves } from './leaves.ts';
import { groupKey, partition } from './partition.ts';
import type { GroupOrdering, Level } from './query.ts';
import type { Path } from './row.ts';
import type { Selection } from './selection.ts';
import { SortedList, type Compare } from './sorted-list.ts';
import { Summary } from './summary.ts';
import { due, inChunks, type Task } from './task.ts';
import type { Vector } from './vector.ts';

/** The levels that a tree of groups splits by: a query's `groupBy`, or its `pivotBy`. */
export interface Grouping<T> {
  selection: Selection<T>;
  levels: readonly Level<T>[];
  vectors: readonly Vector<T>[];
}

/** The leaves that share some keys. A group is split only when somebody needs its children. */
export class Group<T> {
  readonly parent: Group<T> | undefined;
  readonly keys: Path;
  readonly list: SortedList;
  /** In order, as of the last `arrange`. */
  children: readonly Group<T>[] = [];
  /** The position among the siblings. */
  index = 0;
  /** The rows on display from the parent's first child to this group, and beneath this group. */
  offset = 0;
  shown = 0;
  open = false;
  /** The deepest level on display, from here down. */
  openDepth = 0;
  /** What the four fields above were worked out for. Unset by a change to the leaves. */
  measuredFor: object | undefined;
  /** Whether `index` is right. */
  placed = false;
  private readonly grouping: Grouping<T>;
  private byKey?: ValueMap<Group<T>>;
  /** The children whose place among their siblings is in doubt. */
  private unplaced?: Group<T>[];
  private leaves?: Leaves<T>;
  private totals: Summary<T> | undefined;

  constructor(grouping: Grouping<T>, list: SortedList, parent?: Group<T>, key?: unknown) {
    this.grouping = grouping;
    this.list = list;
    this.parent = parent;
    this.keys = parent ? [...parent.keys, key] : [];
  }

  /** Whether the group's children are leaves. */
  get isLast(): boolean {
    return this.keys.length === this.grouping.levels.length;
  }

  get summary(): Summary<T> {
    const { selection } = this.grouping;
    return (this.totals ??= new Summary(selection, (this.leaves ??= new Leaves(selection.table, this.list))));
  }

  /** Among the children made so far. */
  child(key: unknown): Group<T> | undefined {
    const child = this.byKey?.get(key);
    return child?.list.length ? child : undefined;
  }

  /** Marks as changed the groups that a slot belongs in, making those that are missing, and adds their lists to `lists`. */
  touch(slot: number, lists: SortedList[]): void {
    this.totals = this.measuredFor = undefined;
    this.leaves?.touch(slot);
    if (!this.byKey) return;
    const key = groupKey(this.grouping.vectors[this.keys.length].get(slot));
    let child = this.byKey.get(key);
    if (!child || child.placed) {
      if (!child) this.byKey.set(key, (child = new Group(this.grouping, new SortedList(0, this.list.compare, true), this, key)));
      child.placed = false;
      (this.unplaced ??= []).push(child);
    }
    lists.push(child.list);
    child.touch(slot, lists);
  }

  /** Brings `children` up to date. Returns false, having done little, if a first split would make more than `limit`. */
  *arrange(limit?: number): Task<boolean> {
    const { grouping } = this;
    if (!this.byKey && !this.isLast) {
      const made: Group<T>[] = [];
      const make = (key: unknown, list: SortedList): Group<T> => (made[made.length] = new Group(grouping, list, this, key));
      const byKey = yield* partition(this.list, grouping.vectors[this.keys.length], make, limit);
      if (!byKey) return false;
      if (!this.byKey) [this.byKey, this.unplaced] = [byKey, made];
    }
    const { unplaced } = this;
    if (!unplaced) return true;

    const staying = this.children.filter((child) => child.placed);
    const all = staying.concat(unplaced.filter((child) => child.list.length));
    const compare = yield* this.siblingOrder(all, staying.length);
    const merges = all.length - staying.length < Math.min(staying.length, 4096);
    const order = new SortedList(merges ? staying.length : all.length, compare, merges);
    if (merges) order.merge(undefined, Array.from({ length: all.length - staying.length }, (_, index) => staying.length + index));
    yield* order.settle();

    // A synchronous read may have done all this while the task was paused.
    if (this.unplaced !== unplaced) return true;
    for (const child of unplaced) if (!child.list.length) this.byKey!.delete(child.keys.at(-1));
    this.unplaced = undefined;
    this.children = all.map((_, index) => {
      const child = all[order.at(index)];
      child.index = index;
      child.placed = true;
      return child;
    });
    return true;
  }

  /** Compares positions in `groups`, having done the work that this needs for those from `fresh` on. */
  private *siblingOrder(groups: Group<T>[], fresh: number): Task<Compare> {
    const { selection, levels } = this.grouping;
    const { order = [], type } = levels[this.keys.length];
    for (let index = fresh; index < groups.length; index++) {
      const group = groups[index];
      if (!group.list.isSettled(0)) yield* group.list.settle(0, 1);
      for (const { aggregate, pivotKeys } of order) if (aggregate !== undefined) yield* group.summary.compute(aggregate, pivotKeys);
      if (due()) yield;
    }
    let compare: Compare = (a, b) => this.list.compare(groups[a].list.at(0), groups[b].list.at(0));
    for (const ordering of order.toReversed()) {
      const values = new Array<unknown>(groups.length);
      yield* inChunks(groups.length, (from, to) => {
        for (let index = from; index < to; index++) values[index] = groups[index].sortValue(ordering);
      });
      const typed = ordering.aggregate === undefined ? { ...ordering, type: ordering.type ?? type } : ordering;
      const byValue = orderOf(typed, selection.query.locale, selection.sortFaults);
      const tie = compare;
      compare = (a, b) => byValue(values[a], values[b]) || tie(a, b);
    }
    return compare;
  }

  /** What the group is ordered by. An aggregate that failed counts as blank. */
  sortValue({ aggregate, pivotKeys }: GroupOrdering): unknown {
    const value = aggregate === undefined ? this.keys.at(-1) : this.summary.resultOf(aggregate, pivotKeys);
    return value instanceof Error ? null : value;
  }
}
