import { getOwn, isBlank } from '../../../expressions/values/index.ts';
import { inChunks, shouldYield, type Task } from '../../base/index.ts';
import { toComparable } from '../aggregation/aggregate-results.ts';
import type { FilteredRows } from '../filtering/filtered-rows.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import type { GroupFilter } from '../model/query.ts';
import { createValueComparator } from '../sorting/comparators.ts';
import { SortedList } from '../sorting/sorted-list.ts';
import { Group } from './group.ts';

/** A group, and its result for each filter of its level. */
interface Candidate<T> {
  group: Group<T>;
  results: unknown[];
}

/**
 * The rows whose groups pass a query's group filters. The filters judge groups of their own, which hold all the rows that
 * pass the other filters, so a group that has been left out comes back when its figure changes.
 */
export class KeptRows<T> {
  /** A new list whenever other groups are kept. Otherwise it follows changes in place. */
  list: SortedList;
  readonly errors = new CallbackErrors('A group filter');
  private readonly rows: FilteredRows<T>;
  private readonly filters: readonly GroupFilter[];
  /** The number of levels down to the deepest that has a filter. */
  private readonly depth: number;
  private readonly root: Group<T>;
  /** The groups of the deepest level whose rows are in `list`. */
  private kept = new Set<Group<T>>();
  private isUpToDate = false;

  constructor(rows: FilteredRows<T>, filters: readonly GroupFilter[]) {
    this.rows = rows;
    this.filters = filters;
    this.depth = Math.max(...filters.map(({ level }) => level)) + 1;
    const { groupBy, groupFilterLevels = groupBy } = rows.query;
    const levels = groupFilterLevels.slice(0, this.depth).map((level) => ({ ...level, order: [] }));
    this.root = Group.createRoot(rows, levels, rows.groupFilterVectors);
    this.list = new SortedList(0, rows.list.compare, true);
    for (const { aggregate } of filters) {
      if (!Object.hasOwn(rows.query.aggregates, aggregate))
        this.errors.add(`There is no aggregate "${aggregate}".`);
    }
  }

  /** Whether a slot belongs in a kept group, going by the values in the vectors. */
  has(slot: number): boolean {
    let group: Group<T> | undefined = this.root;
    for (let level = 0; level < this.depth; level++) group = group?.childOfSlot(slot);
    return group !== undefined && this.kept.has(group);
  }

  /** As `Group.touch`. Returns whether the slot belongs in `list`. */
  touch(slot: number, lists: SortedList[]): boolean {
    this.isUpToDate = false;
    this.root.touch(slot, lists);
    const isKept = this.has(slot);
    if (isKept) lists.push(this.list);
    return isKept;
  }

  /** Judges the groups again. The outcome takes effect in one step, so the task may be dropped at any pause. */
  *update(): Task {
    if (this.isUpToDate) return;
    const kept = new Set<Group<T>>();
    yield* this.collect(this.root, kept);
    const areSame = kept.size === this.kept.size && [...kept].every((group) => this.kept.has(group));
    if (!areSame) this.list = yield* this.listRowsOf(kept);
    this.kept = kept;
    this.isUpToDate = true;
  }

  private *collect(parent: Group<T>, kept: Set<Group<T>>): Task {
    yield* parent.sortChildren();
    const filters = this.filters.filter(({ level }) => level === parent.depth);
    const candidates: Candidate<T>[] = [];
    for (const group of parent.children) {
      const results: unknown[] = [];
      for (const { aggregate } of filters)
        results.push(toComparable(yield* group.aggregates().compute(aggregate)));
      if (filters.every((filter, at) => this.passes(filter, results[at])))
        candidates.push({ group, results });
      if (shouldYield()) yield;
    }

    const rankTests: ((result: unknown) => boolean)[] = [];
    for (const [at, filter] of filters.entries()) {
      rankTests.push(
        yield* this.createRankTest(
          filter,
          candidates.map(({ results }) => results[at]),
        ),
      );
    }
    for (const { group, results } of candidates) {
      if (!rankTests.every((test, at) => test(results[at]))) continue;
      if (group.isLastLevel) kept.add(group);
      else yield* this.collect(group, kept);
    }
  }

  private passes({ condition }: GroupFilter, result: unknown): boolean {
    try {
      return condition ? condition.test(result) : true;
    } catch (error) {
      this.errors.add(error);
      return false;
    }
  }

  /** Returns the test of whether one of these results is among a filter's `top` or `bottom`. */
  private *createRankTest(filter: GroupFilter, results: unknown[]): Task<(result: unknown) => boolean> {
    if (filter.top === undefined && filter.bottom === undefined) return () => true;
    const top = Math.floor(filter.top ?? 0);
    const bottom = Math.floor(filter.bottom ?? 0);
    const { aggregates, locale } = this.rows.query;
    const { reducer, type } = getOwn(aggregates, filter.aggregate) ?? {};
    const isOfColumnType = reducer === 'min' || reducer === 'max' || reducer === 'only';
    const compare = createValueComparator(
      { dir: 1, type: isOfColumnType ? type : 'number' },
      locale,
      this.errors,
    );
    const values = results.filter((result) => !isBlank(result));
    if (values.length === 0) return () => false;

    const order = new SortedList(values.length, (a, b) => compare(values[a], values[b]) || a - b, false);
    function* valueAt(place: number): Task<unknown> {
      yield* order.sortRange(place, place + 1);
      return values[order.at(place)];
    }
    const leastOfTop = top > 0 ? yield* valueAt(Math.max(0, values.length - top)) : undefined;
    const greatestOfBottom = bottom > 0 ? yield* valueAt(Math.min(values.length, bottom) - 1) : undefined;
    return (result) => {
      if (isBlank(result)) return false;
      const isInTop = leastOfTop !== undefined && compare(result, leastOfTop) >= 0;
      return isInTop || (greatestOfBottom !== undefined && compare(result, greatestOfBottom) <= 0);
    };
  }

  /** The rows keep the order of the list of all rows, so sorting that has been done is not lost. */
  private *listRowsOf(groups: Set<Group<T>>): Task<SortedList> {
    const isKept = new Uint8Array(this.rows.table.rows.length);
    let keptCount = 0;
    for (const { list } of groups) {
      for (let index = 0; index < list.length; index++) isKept[list.at(index)] = 1;
      keptCount += list.length;
      if (shouldYield(list.length)) yield;
    }
    const { isSorted, compare } = this.rows.list;
    const all = this.rows.list.snapshot();
    const slots = new Uint32Array(keptCount);
    let length = 0;
    yield* inChunks(all.length, (from, to) => {
      for (let index = from; index < to; index++) {
        if (isKept[all[index]] === 0) continue;
        slots[length] = all[index];
        length++;
      }
    });
    return new SortedList(slots, compare, isSorted);
  }
}
