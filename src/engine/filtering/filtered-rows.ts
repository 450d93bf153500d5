import { inChunks, pace, type Task } from '../../base/index.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import { haveSameSort, sameMeaning } from '../model/equality.ts';
import type { Aggregate, Query } from '../model/query.ts';
import type { UnreadableValue } from '../model/unreadable-values.ts';
import type { SlotComparator } from '../sorting/block-sort.ts';
import { byPosition, bySortKeys, vectorForSortKey } from '../sorting/comparators.ts';
import { sortByHost } from '../sorting/host-sort.ts';
import { SortedList } from '../sorting/sorted-list.ts';
import type { LevelVector } from '../storage/level-vector.ts';
import { NO_POSITION, positionIn, type SourceOrder } from '../storage/source-order.ts';
import type { Table } from '../storage/table.ts';
import { sequence, withRoom } from '../storage/typed-arrays.ts';
import { VectorSet } from '../storage/vector-set.ts';
import { fillVectors, type Vector } from '../storage/vector.ts';
import { areNarrower, RowFilter } from './row-filter.ts';

const NUMERIC_REDUCERS = new Set<unknown>(['sum', 'avg', 'median', 'weightedAvg']);

/** Marks as changed the groups that a slot belongs in, going by the values in the vectors, and returns their lists. */
export type TouchGroups = (slot: number) => SortedList[];

/** Takes the first rows that pass the filters, while the rest are still being tested. */
export interface FirstRowsReader<T> {
  count: number;
  /** For the length of the call, the `list` of `rows` holds those that have passed so far. */
  show(rows: FilteredRows<T>): void;
}

/** With fewer than this many times the size of small data left to test, showing rows early saves less than it costs. */
const MIN_UNTESTED = 10;

/** The rows of a table that pass a query's filters, in its order, with the vectors that the query needs. */
export class FilteredRows<T> {
  readonly table: Table<T>;
  readonly query: Query<T>;
  readonly vectors: VectorSet<T>;
  readonly groupVectors: LevelVector<T>[];
  readonly pivotVectors: LevelVector<T>[];
  /** Those of the levels that the group filters refer to. */
  readonly groupFilterVectors: LevelVector<T>[];
  readonly bySourceOrder: SlotComparator;
  readonly aggregateErrors = new CallbackErrors('An aggregate');
  readonly sortErrors: CallbackErrors;
  list: SortedList;
  /** Shared with the rows of later queries, which may reuse the list and its comparator. */
  private readonly source: { order: SourceOrder };
  private readonly sortVectors: Vector<T>[];
  /** A change in one of these moves a row. */
  private readonly positioningVectors: Set<Vector<T>>;
  private readonly filter: RowFilter<T>;
  /** 1 for each slot in the list. Undefined while every row is in it. */
  private members: Uint8Array | undefined;
  /** All zeros between two batches of changes. It is kept to save making it for each. */
  private leaving = new Uint8Array(0);

  /** Reuses what it can of `previous`, which must have taken in all changes to the table. */
  static *create<T>(
    table: Table<T>,
    query: Query<T>,
    previous?: FilteredRows<T>,
    firstRows?: FirstRowsReader<T>,
  ): Task<FilteredRows<T>> {
    const rows = new FilteredRows(table, query, previous);
    yield* fillVectors(rows.vectorsOfFirstScreen());
    const hasSameMembers = rows.filter === previous?.filter;
    if (hasSameMembers && haveSameSort(previous.query, query)) rows.list = previous.list;
    else rows.list = rows.createList(yield* rows.findPassingSlots(previous, firstRows));
    return rows;
  }

  private constructor(table: Table<T>, query: Query<T>, previous?: FilteredRows<T>) {
    if (!previous) table.changed.clear();
    this.table = table;
    this.query = query;
    this.source = previous?.source ?? { order: table.releaseRemoved() };
    this.bySourceOrder = byPosition(this.source);
    this.list = new SortedList(0, this.bySourceOrder, true);

    const hasSameFilters = previous && sameMeaning(previous.query.filters, query.filters);
    this.filter = hasSameFilters ? previous.filter : new RowFilter(query.filters);
    this.members = hasSameFilters ? previous.members : undefined;
    const hasSameSort = previous && haveSameSort(previous.query, query);
    this.sortErrors = hasSameSort ? previous.sortErrors : new CallbackErrors('Sorting');

    const vectors = new VectorSet(table, previous?.vectors);
    this.vectors = vectors;
    this.groupVectors = query.groupBy.map((level) => vectors.getLevel(level.value));
    this.pivotVectors = (query.pivotBy ?? []).map((level) => vectors.getLevel(level.value));
    this.sortVectors = query.sortRows ? [] : query.sort.map((key) => vectorForSortKey(vectors, key));
    this.groupFilterVectors = (query.groupFilterLevels ?? query.groupBy).map((level) =>
      vectors.getLevel(level.value),
    );
    this.positioningVectors = new Set([
      ...this.sortVectors,
      ...this.groupVectors,
      ...this.groupFilterVectors,
      ...this.pivotVectors,
    ]);
    for (const aggregate of Object.values(query.aggregates)) {
      this.vectorFor(aggregate);
      if (aggregate.weight !== undefined) vectors.get(aggregate.weight, 'number');
    }
    vectors.dropUnused();
  }

  /** The number of rows before filtering. */
  get totalCount(): number {
    return this.source.order.count;
  }

  /** What the host's callbacks have thrown. */
  get problems(): string[] {
    const readErrors = this.vectors.all.map((vector) => vector.errors);
    const records = [this.filter.errors, this.sortErrors, this.aggregateErrors, ...readErrors];
    return records.flatMap((errors) => errors.problems);
  }

  /** Samples from the sorted and aggregated columns. */
  get unreadableValues(): UnreadableValue[] {
    const { sort, aggregates } = this.query;
    const sorted = this.sortVectors.flatMap((vector, index) => vector.findUnreadable(sort[index].name));
    const aggregated = Object.entries(aggregates).flatMap(([id, aggregate]) => {
      const name = typeof aggregate.value === 'string' ? aggregate.value : (aggregate.field ?? id);
      return this.vectorFor(aggregate)?.findUnreadable(name) ?? [];
    });
    return [...sorted, ...aggregated];
  }

  /** Returns the values that an aggregate runs on. */
  vectorFor({ value, type, reducer, derive }: Aggregate<T>): Vector<T> | undefined {
    if (value === undefined || derive) return undefined;
    const picksValue = reducer === 'min' || reducer === 'max' || reducer === 'only';
    const isNumericTotal = type === 'number' && NUMERIC_REDUCERS.has(reducer);
    // The other reducers get the values as given.
    return this.vectors.get(value, picksValue || isNumericTotal ? type : undefined);
  }

  has(slot: number): boolean {
    return this.members ? this.members[slot] === 1 : positionIn(this.source.order, slot) !== NO_POSITION;
  }

  /** Whether a row no longer gives the values, or the result of the filters, that are held for it. */
  isOutdated(slot: number, data: T): boolean {
    const vectors = this.vectors.all;
    for (let index = 0; index < vectors.length; index++) {
      if (vectors[index].isOutdated(slot, data)) return true;
    }
    if (this.query.filters.length === 0) return false;
    this.filter.errors.clear(slot);
    return this.filter.passes(data, slot, positionIn(this.source.order, slot)) !== this.has(slot);
  }

  /** Takes in the table's removals and a bounded number of its other changes, without pausing. */
  applyChanges(touchGroups: TouchGroups): void {
    const { table } = this;
    const members = withRoom(this.members ?? this.markEveryRow(), table.rows.length);
    const leaving = withRoom(this.leaving, table.rows.length);
    this.members = members;
    this.leaving = leaving;
    const slots = this.takeChangedSlots();
    this.source.order = table.releaseRemoved();

    let hasSameMembers = true;
    const losing = new Set<SortedList>();
    const gaining = new Map<SortedList, number[]>();
    for (const slot of slots) {
      const wasMember = members[slot] === 1;
      // The vectors still hold the old values here, so these are the groups that the row was in.
      const oldLists = wasMember ? [this.list, ...touchGroups(slot)] : [];
      const isMember = this.retest(slot);
      const hasNewPosition = this.updateVectors(slot);
      if (isMember !== wasMember) hasSameMembers = false;
      else if (!hasNewPosition) continue;

      leaving[slot] = Number(wasMember);
      members[slot] = Number(isMember);
      for (const list of oldLists) losing.add(list);
      if (!isMember) continue;
      for (const list of [this.list, ...touchGroups(slot)]) {
        const joining = gaining.get(list);
        if (joining) joining.push(slot);
        else gaining.set(list, [slot]);
      }
    }
    // Under groups, the list of all rows is seldom sorted, and then only a change of members concerns it.
    if (hasSameMembers && this.list.isUnstarted) {
      losing.delete(this.list);
      gaining.delete(this.list);
    }
    for (const list of new Set([...losing, ...gaining.keys()])) {
      list.merge(losing.has(list) ? leaving : undefined, gaining.get(list) ?? []);
    }
    for (const slot of slots) leaving[slot] = 0;
  }

  private takeChangedSlots(): number[] {
    const { changed, removed } = this.table;
    const slots = removed.slice();
    const limit = removed.length + 2 * pace.chunk;
    for (const slot of changed) {
      changed.delete(slot);
      slots.push(slot);
      if (slots.length === limit) break;
    }
    return slots;
  }

  /** Returns whether the slot holds a row that passes the filters. */
  private retest(slot: number): boolean {
    const position = positionIn(this.source.order, slot);
    this.filter.errors.clear(slot);
    return position !== NO_POSITION && this.filter.passes(this.table.rows[slot], slot, position);
  }

  /** Returns whether a value that decides the row's position has changed. */
  private updateVectors(slot: number): boolean {
    const data = this.table.rows[slot];
    let hasNewPosition = false;
    for (const vector of this.vectors.all) {
      const hasChanged = vector.update(slot, data);
      if (hasChanged && this.positioningVectors.has(vector)) hasNewPosition = true;
    }
    return hasNewPosition;
  }

  private markEveryRow(): Uint8Array {
    const { slots, count } = this.source.order;
    const members = new Uint8Array(this.table.rows.length);
    if (!slots) return members.fill(1, 0, count);
    for (let position = 0; position < count; position++) members[slots[position]] = 1;
    return members;
  }

  /** The other vectors are filled when they are asked for, or in the background. */
  private vectorsOfFirstScreen(): Vector<T>[] {
    const { groupBy, pivotBy, aggregates } = this.query;
    const shownAggregates = groupBy.length > 0 || pivotBy ? Object.values(aggregates) : [];
    const aggregated = shownAggregates.flatMap((aggregate) => this.vectorFor(aggregate) ?? []);
    return [...this.sortVectors, ...this.groupVectors.slice(0, 1), ...this.pivotVectors, ...aggregated];
  }

  /** Returns the slots that pass, in source order. A number stands for the slots from 0 up to it. */
  private *findPassingSlots(
    previous: FilteredRows<T> | undefined,
    firstRows: FirstRowsReader<T> | undefined,
  ): Task<Uint32Array | number> {
    const { table, filter } = this;
    const { slots, count } = this.source.order;
    if (this.query.filters.length === 0) return slots?.slice() ?? count;
    const needsTest = filter !== previous?.filter;
    const candidates = previous && this.candidatesAmong(previous);
    const members = this.members ?? new Uint8Array(table.rows.length);
    this.members = members;
    const passing = new Uint32Array(count);
    let length = 0;
    let waitingReader = needsTest && keepsSourceOrder(this.query) ? firstRows : undefined;
    yield* inChunks(count, (from, to) => {
      const { rows } = table;
      for (let position = from; position < to; position++) {
        const slot = slots ? slots[position] : position;
        if (candidates && candidates[slot] !== 1) continue;
        if (needsTest && !filter.passes(rows[slot], slot, position)) continue;
        members[slot] = 1;
        passing[length] = slot;
        length++;
      }
      if (waitingReader && length >= waitingReader.count && count - to > MIN_UNTESTED * pace.smallData) {
        this.list = this.createList(passing.slice(0, length));
        waitingReader.show(this);
        waitingReader = undefined;
      }
    });
    return passing.slice(0, length);
  }

  /** Returns 1 for each slot that may pass, going by what passed before, or undefined if any may. */
  private candidatesAmong({ query, filter, members }: FilteredRows<T>): Uint8Array | undefined {
    if (filter === this.filter) return members;
    // A row that made a filter throw has to do so again, for the problem to be reported.
    const isReliable = query.filters.length > 0 && filter.errors.problems.length === 0;
    return isReliable && areNarrower(this.query.filters, query.filters) ? members : undefined;
  }

  private createList(slots: Uint32Array | number): SortedList {
    const { table, query, sortErrors } = this;
    if (query.sortRows) {
      return sortByHost(
        table,
        typeof slots === 'number' ? sequence(slots) : slots,
        query.sortRows.run,
        sortErrors,
      );
    }
    const compare = bySortKeys(this.vectors, query, sortErrors, this.bySourceOrder);
    return new SortedList(slots, compare, query.sort.length === 0);
  }
}

/** Whether the first rows that pass are the first on display, with no figure beside them that needs the rest. */
function keepsSourceOrder<T>({ sort, sortRows, groupBy, pivotBy, aggregates }: Query<T>): boolean {
  const isFlat = groupBy.length === 0 && !pivotBy && Object.keys(aggregates).length === 0;
  return isFlat && sort.length === 0 && !sortRows;
}
