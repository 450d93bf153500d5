import { getOwn, shareOf, withoutSign, type DataType } from '../../../expressions/values/index.ts';
import { inChunks, pace, shouldYield, type Task } from '../../base/index.ts';
import { AggregateResults, toComparable } from '../aggregation/aggregate-results.ts';
import { LeafCache } from '../aggregation/leaf-cache.ts';
import { isShownInReverse } from '../aggregation/show-as.ts';
import type { FilteredRows } from '../filtering/filtered-rows.ts';
import { haveSameItems } from '../model/equality.ts';
import { groupIdentity, toGroupKey } from '../model/group-id.ts';
import { MAX_PIVOT_KEYS } from '../model/pivot-keys.ts';
import type { GroupOrdering, Level } from '../model/query.ts';
import type { Path } from '../model/row.ts';
import { isUnreadable, toParsedType, type UnreadableValue } from '../model/unreadable-values.ts';
import type { SlotComparator } from '../sorting/block-sort.ts';
import { bySortKeys } from '../sorting/comparators.ts';
import { SortedList } from '../sorting/sorted-list.ts';
import type { Dictionary } from '../storage/dictionary.ts';
import type { LevelVector } from '../storage/level-vector.ts';
import { VectorSet } from '../storage/vector-set.ts';
import { fillVectors } from '../storage/vector.ts';
import { Partition } from './partition.ts';

/** Past this many groups that have to move, all their siblings are sorted afresh. */
const MAX_MERGED_GROUPS = 4096;

const NO_REVERSALS: readonly boolean[] = [];

/** What the groups of one hierarchy share. */
interface Hierarchy<T> {
  rows: FilteredRows<T>;
  /** A query's `groupBy`, or its `pivotBy`. */
  levels: readonly Level<T>[];
  vectors: readonly LevelVector<T>[];
  /** The groups whose key is not of their level's type. */
  unreadableKeys: Map<Group<T>, UnreadableValue>;
}

/** The children of a group that has been split. */
interface MadeChildren<T> {
  /** Gives a child's code by the `groupIdentity` of its key. */
  identities: Dictionary;
  childByCode: (Group<T> | undefined)[];
}

/** The leaves that share some keys. A group is split only when somebody needs its children. */
export class Group<T> {
  readonly parent: Group<T> | undefined;
  readonly key: unknown;
  /** The number of levels down to this group. It is 0 for the root. */
  readonly depth: number;
  /** In order, as of the last `sortChildren`. */
  children: readonly Group<T>[] = [];
  /** The position among the siblings. */
  index = 0;
  /** Whether `index` is right. */
  isPlaced = false;

  // The view works out the next four fields.
  /** The number of displayed rows from the parent's first child to this group. */
  offset = 0;
  /** The number of displayed rows beneath this group. */
  shownCount = 0;
  isOpen = false;
  /** The deepest level on display, from here down. */
  openDepth = 0;
  /** The expansion that those fields were worked out for. A change to the leaves unsets it. */
  countedFor: object | undefined;

  private readonly hierarchy: Hierarchy<T>;
  /** Of many groups only a few are ever shown, so each leaves its slots in its parent's partition until it needs a list. */
  private leaves: SortedList | Partition<T>;
  /** The code that its parent knows it by. */
  private readonly code: number;
  private madeChildren: MadeChildren<T> | undefined;
  /** The children whose place among their siblings is in doubt. */
  private unplacedChildren: Group<T>[] | undefined;
  /** For each of the level's orderings, whether it ran in reverse when the children were placed. */
  private reversals = NO_REVERSALS;
  private leafCache: LeafCache<T> | undefined;
  /** The same leaves, split by the pivot's levels. */
  private pivotCells: Group<T> | undefined;
  private results: AggregateResults<T> | undefined;

  /** Makes the group of all slots in `list`. It has no keys. */
  static createRoot<T>(
    rows: FilteredRows<T>,
    levels: readonly Level<T>[],
    vectors: readonly LevelVector<T>[],
    list = rows.list,
  ): Group<T> {
    return new Group({ rows, levels, vectors, unreadableKeys: new Map() }, list);
  }

  private constructor(
    hierarchy: Hierarchy<T>,
    leaves: SortedList | Partition<T>,
    parent?: Group<T>,
    key?: unknown,
    code = 0,
  ) {
    this.hierarchy = hierarchy;
    this.leaves = leaves;
    this.parent = parent;
    this.key = key;
    this.code = code;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** Its key, after those of its ancestors. */
  get keys(): Path {
    return this.parent ? [...this.parent.keys, this.key] : [];
  }

  get list(): SortedList {
    if (this.leaves instanceof Partition) this.leaves = this.leaves.createList(this.code);
    return this.leaves;
  }

  get leafCount(): number {
    return this.leaves instanceof Partition ? this.leaves.sizes[this.code] : this.leaves.length;
  }

  get areLeavesSorted(): boolean {
    return this.leaves.isSorted;
  }

  /** Whether the group's children are leaves. */
  get isLastLevel(): boolean {
    return this.depth === this.hierarchy.levels.length;
  }

  /** The keys, among those of all groups made so far, that their level's type cannot read. */
  get unreadableKeys(): UnreadableValue[] {
    const samples = new Map<string | undefined, UnreadableValue>();
    for (const [group, value] of this.hierarchy.unreadableKeys) {
      // A split that was dropped halfway leaves groups that no change reaches.
      const isInUse = group.leafCount > 0 && group.parent?.madeChildren?.childByCode[group.code] === group;
      if (isInUse && !samples.has(value.column)) samples.set(value.column, value);
      if (samples.size === this.hierarchy.levels.length) break;
    }
    return [...samples.values()];
  }

  /** Returns the groups from the top level down to this one. */
  lineage(): Group<T>[] {
    return this.parent ? [...this.parent.lineage(), this] : [];
  }

  /** Returns the same object until the leaves change. */
  aggregates(): AggregateResults<T> {
    const { rows } = this.hierarchy;
    this.leafCache ??= new LeafCache(rows.table, this.list);
    this.results ??= new AggregateResults(rows, this.leafCache, (keys) => this.findPivotCell(keys));
    return this.results;
  }

  /** Searches the children that have been made so far. */
  findChild(key: unknown): Group<T> | undefined {
    const child = this.childWithKey(key);
    return child?.leafCount ? child : undefined;
  }

  /** Returns the child that a slot belongs in, going by the values in the vectors, if it has been made. It may be empty. */
  childOfSlot(slot: number): Group<T> | undefined {
    return this.madeChildren && this.childWithKey(this.childVector.get(slot));
  }

  /** Marks as changed the groups that a slot belongs in, making those that are missing, and adds their lists to `lists`. */
  touch(slot: number, lists: SortedList[]): void {
    this.results = undefined;
    this.countedFor = undefined;
    this.leafCache?.markChanged(slot);
    this.pivotCells?.touch(slot, lists);
    if (!this.madeChildren) return;

    const { identities, childByCode } = this.madeChildren;
    const value = this.childVector.get(slot);
    const code = identities.encode(this.identityOf(value));
    const existing = childByCode[code];
    const child =
      existing ?? this.createChild(toGroupKey(value), code, new SortedList(0, this.list.compare, true));
    childByCode[code] = child;
    if (!existing || child.isPlaced) {
      child.isPlaced = false;
      this.unplacedChildren ??= [];
      this.unplacedChildren.push(child);
    }
    lists.push(child.list);
    child.touch(slot, lists);
  }

  /** Brings `children` up to date. Returns false, having done little, if a first split would make more than `limit`. */
  *sortChildren(limit?: number): Task<boolean> {
    const isSplit = yield* this.split(limit);
    if (isSplit && !this.isLastLevel) yield* this.followReversals();
    const unplaced = this.unplacedChildren;
    if (!isSplit || !unplaced) return isSplit;

    const staying = this.children.filter((child) => child.isPlaced);
    const moving = unplaced.filter((child) => child.leafCount > 0);
    const siblings = staying.concat(moving);
    yield* this.prepareSortValues(moving);
    const compare = yield* this.createSiblingComparator(siblings);
    const order = orderSiblings(staying.length, moving.length, compare);
    yield* order.sortRange();
    const children = new Array<Group<T>>(siblings.length);
    const indexes = new Array<number>(siblings.length);
    yield* inChunks(siblings.length, (from, to) => {
      for (let index = from; index < to; index++) {
        children[index] = siblings[order.at(index)];
        indexes[order.at(index)] = index;
      }
    });

    // A synchronous read may have done all this while the task was paused.
    if (this.unplacedChildren !== unplaced) return true;
    if (moving.length < unplaced.length) this.removeEmptyChildren(unplaced);
    this.unplacedChildren = undefined;
    this.children = children;
    // This cannot pause, so it takes the groups in the order that they lie in memory.
    siblings.forEach((child, position) => {
      child.index = indexes[position];
      child.isPlaced = true;
    });
    return true;
  }

  /** Does ahead of time, in slices, the work that reading the results of a large group would do at once. */
  *precompute(): Task {
    yield* this.aggregates().computeAll();
    if (this.hierarchy.rows.pivotVectors.length > 0) yield* this.pivotRoot().precomputeLargeDescendants();
  }

  /** As `precompute`, for the large groups beneath this one. */
  *precomputeLargeDescendants(): Task {
    yield* this.split(MAX_PIVOT_KEYS);
    for (const child of this.madeChildren?.childByCode ?? []) {
      if (!child || child.leafCount <= pace.chunk) continue;
      yield* child.aggregates().computeAll();
      yield* child.precomputeLargeDescendants();
    }
  }

  private get childLevel(): Level<T> {
    return this.hierarchy.levels[this.depth];
  }

  private get childVector(): LevelVector<T> {
    return this.hierarchy.vectors[this.depth];
  }

  private childWithKey(key: unknown): Group<T> | undefined {
    return this.madeChildren?.childByCode[this.madeChildren.identities.find(this.identityOf(key))];
  }

  private identityOf(childKey: unknown): unknown {
    return groupIdentity(childKey, this.childLevel.type);
  }

  private createChild(key: unknown, code: number, leaves: SortedList | Partition<T>): Group<T> {
    const child = new Group(this.hierarchy, leaves, this, key, code);
    const { field, type, order } = this.childLevel;
    const parsedType = toParsedType(type);
    // A host's comparator may understand forms that the type does not.
    if (parsedType && isUnreadable(key, parsedType) && !order?.some((ordering) => ordering.compare)) {
      this.hierarchy.unreadableKeys.set(child, { column: field, type: parsedType, sample: key });
    }
    return child;
  }

  private removeEmptyChildren(children: readonly Group<T>[]): void {
    const made = this.madeChildren;
    for (const child of children) {
      if (!made || child.leafCount > 0) continue;
      made.identities.delete(child.code);
      made.childByCode[child.code] = undefined;
      this.forgetUnreadableKeys(child);
    }
  }

  private forgetUnreadableKeys(group: Group<T>): void {
    this.hierarchy.unreadableKeys.delete(group);
    for (const child of group.madeChildren?.childByCode ?? []) {
      if (child) this.forgetUnreadableKeys(child);
    }
  }

  private pivotRoot(): Group<T> {
    const { rows } = this.hierarchy;
    this.pivotCells ??= Group.createRoot(rows, rows.query.pivotBy ?? [], rows.pivotVectors, this.list);
    return this.pivotCells;
  }

  private *findPivotCell(pivotKeys: readonly unknown[]): Task<AggregateResults<T> | undefined> {
    let cell: Group<T> | undefined = this.pivotRoot();
    for (const key of pivotKeys) {
      yield* cell.split(MAX_PIVOT_KEYS);
      cell = cell.findChild(key);
      if (!cell) return undefined;
    }
    return cell.aggregates();
  }

  /** Makes the children, in no order, unless they exist. Returns false if there would be more than `limit`. */
  private *split(limit?: number): Task<boolean> {
    if (this.madeChildren || this.isLastLevel) return true;
    const partition = yield* Partition.create(this.list, this.childVector, this.childLevel.type, limit);
    if (!partition) return false;
    const { keys, identities } = partition;
    const children = new Array<Group<T>>(keys.length);
    yield* inChunks(keys.length, (from, to) => {
      for (let code = from; code < to; code++) children[code] = this.createChild(keys[code], code, partition);
    });
    // A synchronous read may have split the group while the task was paused.
    if (this.madeChildren) {
      for (const child of children) this.forgetUnreadableKeys(child);
    } else {
      this.madeChildren = { identities, childByCode: children.slice() };
      this.unplacedChildren = children;
    }
    return true;
  }

  /** A change elsewhere can turn the order of shares around, and then every child has to be placed again. */
  private *followReversals(): Task {
    const { query } = this.hierarchy.rows;
    const reversals: boolean[] = [];
    for (const ordering of this.childLevel.order ?? [])
      reversals.push(yield* isShownInReverse(this, query, ordering));
    if (haveSameItems(reversals, this.reversals)) return;
    this.reversals = reversals;
    const placed = this.children.filter((child) => child.isPlaced);
    for (const child of placed) child.isPlaced = false;
    this.unplacedChildren = placed.concat(this.unplacedChildren ?? []);
  }

  /** Finds the first row of each of these children, and the aggregates that they are ordered by. */
  private *prepareSortValues(children: readonly Group<T>[]): Task {
    const { order = [] } = this.childLevel;
    const isOrderedByKeys = order.every(({ aggregate }) => aggregate === undefined);
    if (isOrderedByKeys && children.every((child) => child.areLeavesSorted)) return;
    for (const child of children) {
      if (!child.list.isRangeSorted(0)) yield* child.list.sortRange(0, 1);
      for (const { aggregate, pivotKeys } of order) {
        if (aggregate !== undefined) yield* child.aggregates().compute(aggregate, pivotKeys);
      }
      if (shouldYield()) yield;
    }
  }

  /** Compares positions in `siblings` by the level's orderings, and last by the groups' first rows. */
  private *createSiblingComparator(siblings: readonly Group<T>[]): Task<SlotComparator> {
    const { query, sortErrors } = this.hierarchy.rows;
    const { order = [] } = this.childLevel;
    const byFirstRow: SlotComparator = (a, b) =>
      this.list.compare(siblings[a].list.at(0), siblings[b].list.at(0));
    byFirstRow.isBuiltIn = this.list.compare.isBuiltIn;
    const sort = order.map((ordering, at) => ({
      compare: ordering.compare,
      dir: this.reversals[at] ? (-ordering.dir as 1 | -1) : ordering.dir,
      type: ordering.type ?? this.sortValueType(ordering),
      value: (sibling: Group<T>) => sibling.sortValue(ordering),
    }));
    const vectors = new VectorSet({ rows: siblings });
    const compare = bySortKeys(vectors, { sort, locale: query.locale }, sortErrors, byFirstRow);
    yield* fillVectors(vectors.all);
    return compare;
  }

  /** An exact total may be decimal text, which has to be ordered as a number. */
  private sortValueType({ aggregate: id }: GroupOrdering): DataType | undefined {
    if (id === undefined) return this.childLevel.type;
    const aggregate = getOwn(this.hierarchy.rows.query.aggregates, id);
    if (!aggregate || aggregate.done) return undefined;
    const { reducer, type } = aggregate;
    if (reducer === 'min' || reducer === 'max' || reducer === 'only')
      return type === 'number' ? type : undefined;
    return reducer === 'sum' ? 'number' : undefined;
  }

  /** What the group is ordered by among its siblings. */
  sortValue({ aggregate, pivotKeys, absolute }: GroupOrdering): unknown {
    if (aggregate === undefined) return absolute ? withoutSign(this.key) : this.key;
    const { resultOf } = this.aggregates();
    const showAs = getOwn(this.hierarchy.rows.query.aggregates, aggregate)?.showAs;
    let result = resultOf(aggregate, pivotKeys);
    if (showAs === 'percentOfRow') result = shareOf(result, resultOf(aggregate));
    if (absolute && showAs !== 'rank') result = withoutSign(result);
    return toComparable(result);
  }
}

/** Lists the positions of siblings, of which the first `stayingCount` are in order already. */
function orderSiblings(stayingCount: number, movingCount: number, compare: SlotComparator): SortedList {
  const areFewMoving = movingCount < Math.min(stayingCount, MAX_MERGED_GROUPS);
  if (!areFewMoving) return new SortedList(stayingCount + movingCount, compare, false);
  const order = new SortedList(stayingCount, compare, true);
  const moving = Array.from({ length: movingCount }, (_, index) => stayingCount + index);
  order.merge(undefined, moving);
  return order;
}
