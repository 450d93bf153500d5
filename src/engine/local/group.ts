import type { ValueMap } from '../../../expressions/values/index.ts';
import type { Compare } from '../sorting/block-sort.ts';
import { orderOf } from '../sorting/compare.ts';
import { Leaves } from '../aggregation/leaf-cache.ts';
import { groupKey, partition } from './partition.ts';
import type { GroupOrdering, Level } from '../model/query.ts';
import type { Path } from '../model/row.ts';
import type { Selection } from '../filtering/filtered-rows.ts';
import { SortedList } from '../sorting/sorted-list.ts';
import { MAX_PIVOT_KEYS, Summary } from '../aggregation/aggregate-results.ts';
import { shouldYield, inChunks, pace, type Task } from '../../base/index.ts';
import type { Vector } from '../storage/vector.ts';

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
  /** The same leaves, split by the pivot's levels. */
  private cells?: Group<T>;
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
    this.leaves ??= new Leaves(selection.table, this.list);
    return (this.totals ??= new Summary(selection, this.leaves, (keys) => this.cellAt(keys)));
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
    this.cells?.touch(slot, lists);
    if (!this.byKey) return;
    const key = groupKey(this.grouping.vectors[this.keys.length].get(slot));
    let child = this.byKey.get(key);
    if (!child || child.placed) {
      if (!child)
        this.byKey.set(
          key,
          (child = new Group(this.grouping, new SortedList(0, this.list.compare, true), this, key)),
        );
      child.placed = false;
      (this.unplaced ??= []).push(child);
    }
    lists.push(child.list);
    child.touch(slot, lists);
  }

  /** Brings `children` up to date. Returns false, having done little, if a first split would make more than `limit`. */
  *arrange(limit?: number): Task<boolean> {
    if (!(yield* this.split(limit))) return false;
    const { unplaced } = this;
    if (!unplaced) return true;

    const staying = this.children.filter((child) => child.placed);
    const all = staying.concat(unplaced.filter((child) => child.list.length));
    const compare = yield* this.siblingOrder(all, staying.length);
    const merges = all.length - staying.length < Math.min(staying.length, 4096);
    const order = new SortedList(merges ? staying.length : all.length, compare, merges);
    if (merges)
      order.merge(
        undefined,
        Array.from({ length: all.length - staying.length }, (_, index) => staying.length + index),
      );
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

  /** Does ahead of time, in slices, the work that reading the results of a large group would do at once. */
  *prepare(): Task {
    yield* this.summary.prepare();
    if (this.grouping.selection.pivotVectors.length) yield* this.pivotRoot.prepareBeneath();
  }

  /** As `prepare`, for the large groups beneath this one. */
  *prepareBeneath(): Task {
    yield* this.split(MAX_PIVOT_KEYS);
    for (const child of this.byKey?.values() ?? []) {
      if (child.list.length <= pace.chunk) continue;
      yield* child.summary.prepare();
      yield* child.prepareBeneath();
    }
  }

  private get pivotRoot(): Group<T> {
    const { selection } = this.grouping;
    return (this.cells ??= new Group(
      { selection, levels: selection.query.pivotBy ?? [], vectors: selection.pivotVectors },
      this.list,
    ));
  }

  private *cellAt(pivotKeys: readonly unknown[]): Task<Summary<T> | undefined> {
    let cell: Group<T> | undefined = this.pivotRoot;
    for (const key of pivotKeys) {
      yield* cell.split(MAX_PIVOT_KEYS);
      cell = cell.child(key);
      if (!cell) return undefined;
    }
    return cell.summary;
  }

  /** Makes the children, in no order, unless they exist or there would be more than `limit`. */
  private *split(limit?: number): Task<boolean> {
    if (this.byKey || this.isLast) return true;
    const { grouping } = this;
    const made: Group<T>[] = [];
    const make = (key: unknown, list: SortedList): Group<T> =>
      (made[made.length] = new Group(grouping, list, this, key));
    const byKey = yield* partition(this.list, grouping.vectors[this.keys.length], make, limit);
    if (byKey && !this.byKey) [this.byKey, this.unplaced] = [byKey, made];
    return byKey !== undefined;
  }

  /** Compares positions in `groups`, having done the work that this needs for those from `fresh` on. */
  private *siblingOrder(groups: Group<T>[], fresh: number): Task<Compare> {
    const { selection, levels } = this.grouping;
    const { order = [], type } = levels[this.keys.length];
    for (let index = fresh; index < groups.length; index++) {
      const group = groups[index];
      if (!group.list.isSettled(0)) yield* group.list.settle(0, 1);
      for (const { aggregate, pivotKeys } of order)
        if (aggregate !== undefined) yield* group.summary.compute(aggregate, pivotKeys);
      if (shouldYield()) yield;
    }
    let compare: Compare = (a, b) => this.list.compare(groups[a].list.at(0), groups[b].list.at(0));
    for (const ordering of order.toReversed()) {
      const values = new Array<unknown>(groups.length);
      yield* inChunks(groups.length, (from, to) => {
        for (let index = from; index < to; index++) values[index] = groups[index].sortValue(ordering);
      });
      const typed =
        ordering.aggregate === undefined ? { ...ordering, type: ordering.type ?? type } : ordering;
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
