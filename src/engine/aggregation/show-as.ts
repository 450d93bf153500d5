import {
  changeOf,
  getOwn,
  orderNumbers,
  shareOf,
  Sum,
  toNumber,
  WHOLES,
  type ShowAs,
  type Whole,
} from '../../../expressions/values/index.ts';
import { drain, memoizeByKey, shouldYield, type Task } from '../../base/index.ts';
import { groupId } from '../model/group-id.ts';
import type { GroupOrdering, Query } from '../model/query.ts';
import type { Totals } from '../model/row.ts';
import { toComparable, type AggregateResults } from './aggregate-results.ts';

/** A group, as far as its relations to other groups go. */
export interface RelatedGroup<T> {
  readonly parent?: RelatedGroup<T>;
  readonly children: readonly RelatedGroup<T>[];
  /** The position among the siblings. */
  readonly index: number;
  aggregates(): AggregateResults<T>;
  sortChildren(): Task<unknown>;
}

/** What one aggregate shows for each child of a group. It lasts as long as the group's own results do. */
const getChildFigures = memoizeByKey((_results: object) => new Map<string, unknown[]>());

export function hasShowAs<T>({ aggregates }: Query<T>): boolean {
  return Object.values(aggregates).some(({ showAs }) => showAs !== undefined);
}

export function rootOf<T>(group: RelatedGroup<T>): RelatedGroup<T> {
  return group.parent ? rootOf(group.parent) : group;
}

/** The whole for a group under `parent`. A share of the group's `own` rows is not covered. */
function computeOuterWhole<T>(
  parent: RelatedGroup<T>,
  whole: Whole,
  id: string,
  pivotKeys: readonly unknown[],
): Task<unknown> {
  const owner = whole.rows === 'all' ? rootOf(parent) : parent;
  return owner.aggregates().compute(id, whole.isInColumn ? pivotKeys : []);
}

const isNumber = (value: unknown): boolean => !Number.isNaN(toNumber(value));

function toRunningTotals(results: readonly unknown[]): unknown[] {
  const sum = new Sum();
  return results.map((result) => {
    sum.add(result);
    return isNumber(result) ? sum.total : null;
  });
}

/** The largest is 1, and results that show as equal share a rank. */
function toRanks(results: readonly unknown[]): unknown[] {
  const values = results.map(toComparable);
  const ranks = new Array<number | null>(values.length).fill(null);
  const order = [...values.keys()].filter((index) => isNumber(values[index]));
  order.sort((a, b) => orderNumbers(values[b], values[a]));
  for (const [place, index] of order.entries()) {
    const above = order[place - 1];
    const isTied = place > 0 && orderNumbers(values[above], values[index]) === 0;
    ranks[index] = isTied ? ranks[above] : place + 1;
  }
  return ranks;
}

function* computeChildFigures<T>(
  parent: RelatedGroup<T>,
  id: string,
  showAs: ShowAs,
  pivotKeys: readonly unknown[],
): Task<unknown[]> {
  const known = getChildFigures(parent.aggregates());
  const name = groupId([id, ...pivotKeys]);
  let figures = known.get(name);
  if (figures) return figures;
  yield* parent.sortChildren();
  const results: unknown[] = [];
  for (const child of parent.children) {
    results.push(yield* child.aggregates().compute(id, pivotKeys));
    if (shouldYield()) yield;
  }
  if (showAs === 'rank') figures = toRanks(results);
  else if (showAs === 'runningTotal') figures = toRunningTotals(results);
  else figures = results.map((result, index) => changeOf(result, results[index - 1]));
  known.set(name, figures);
  return figures;
}

/** What an aggregate shows for a group: its result, or that result in relation to others. */
export function* computeShown<T>(
  group: RelatedGroup<T>,
  query: Query<T>,
  id: string,
  pivotKeys: readonly unknown[],
): Task<unknown> {
  const result = yield* group.aggregates().compute(id, pivotKeys);
  const showAs = getOwn(query.aggregates, id)?.showAs;
  if (!showAs || result instanceof Error) return result;
  const { parent } = group;
  const whole = WHOLES[showAs];
  if (whole?.rows === 'own') return shareOf(result, yield* group.aggregates().compute(id));
  if (whole) return shareOf(result, yield* computeOuterWhole(parent ?? group, whole, id, pivotKeys));
  if (!parent) return null;
  const figures = yield* computeChildFigures(parent, id, showAs, pivotKeys);
  // The row of a group that has gone may still be on display.
  return parent.children[group.index] === group ? figures[group.index] : null;
}

/** The group's results as they are shown. With a `showAs`, they hold only until any group changes. */
export function shownTotals<T>(group: RelatedGroup<T>, query: Query<T>): Totals {
  if (!hasShowAs(query)) return group.aggregates();
  return { resultOf: (id, pivotKeys = []) => drain(computeShown(group, query, id, pivotKeys)) };
}

/** As `shownTotals`, for rows that have no groups. */
export function shownTotalsOfAll<T>(results: AggregateResults<T>, query: Query<T>): Totals {
  return shownTotals({ children: [], index: 0, aggregates: () => results, *sortChildren() {} }, query);
}

/**
 * Whether the children of a group show figures in the reverse order of their results: ranks, and shares of a negative
 * whole. A running total and a change depend on the order, so their groups are ordered by the results beneath.
 */
export function* isShownInReverse<T>(
  parent: RelatedGroup<T>,
  query: Query<T>,
  { aggregate: id, pivotKeys = [], absolute }: GroupOrdering,
): Task<boolean> {
  const showAs = getOwn(query.aggregates, id)?.showAs;
  if (id === undefined || !showAs) return false;
  const whole = WHOLES[showAs];
  if (!whole) return showAs === 'rank';
  if (absolute || whole.rows === 'own') return false;
  return toNumber(yield* computeOuterWhole(parent, whole, id, pivotKeys)) < 0;
}
