import type { Compare } from '../sorting/block-sort.ts';
import { byKeys, byPosition, hostOrder, vectorOfKey } from '../sorting/compare.ts';
import { Faults } from '../model/faults.ts';
import type { Aggregate, Query } from '../model/query.ts';
import { RowFilter } from './row-filter.ts';
import { sameMeaning, haveSameSort } from '../model/equality.ts';
import { SortedList } from '../sorting/sorted-list.ts';
import { GONE, layoutOf, type Layout } from '../storage/source-order.ts';
import type { Table } from '../storage/table.ts';
import { inChunks, pace, type Task } from '../../base/index.ts';
import { sequence, withRoom } from '../storage/typed-arrays.ts';
import { fillVectors, Vectors, type Vector } from '../storage/vector.ts';

/** The lists besides the selection's own that hold a slot, going by the vectors' values now. Asking marks them as changed. */
export type ListsOf = (slot: number) => SortedList[];

/** The rows of a table that pass a query's filters, in its order, with the vectors that the query needs. */
export class Selection<T> {
  readonly table: Table<T>;
  readonly query: Query<T>;
  readonly vectors: Vectors<T>;
  readonly groupVectors: Vector<T>[];
  readonly pivotVectors: Vector<T>[];
  readonly aggregateFaults = new Faults('An aggregate');
  sortFaults = new Faults('Sorting');
  list!: SortedList;
  readonly bySource: Compare;
  /** Shared with later selections of the table, which may take over the list and its comparator. */
  private readonly source: { layout: Layout };
  /** A change in one of these moves a row. */
  private readonly placing: Set<Vector<T>>;
  /** What the first screen needs for certain. The other vectors are filled when asked for, or in the background. */
  private readonly urgent: Vector<T>[];
  private filter: RowFilter<T>;
  /** 1 for each slot in the list. Absent while that is every row of the layout. */
  private members: Uint8Array | undefined;
  private leaving = new Uint8Array(0);

  /** Takes over what it can from `previous`, which must have taken in all changes to the table. */
  static *of<T>(table: Table<T>, query: Query<T>, previous?: Selection<T>): Task<Selection<T>> {
    const selection = new Selection(table, query, previous);
    yield* selection.build(previous);
    return selection;
  }

  private constructor(table: Table<T>, query: Query<T>, previous?: Selection<T>) {
    if (!previous) table.changed.clear();
    this.table = table;
    this.query = query;
    this.source = previous?.source ?? { layout: table.release() };
    this.bySource = byPosition(this.source);
    this.filter = new RowFilter(query.filters);
    const vectors = (this.vectors = new Vectors(table, previous?.vectors));
    this.groupVectors = query.groupBy.map((level) => vectors.of(level.value));
    this.pivotVectors = (query.pivotBy ?? []).map((level) => vectors.of(level.value));
    const sortVectors = query.sortRows ? [] : query.sort.map((key) => vectorOfKey(vectors, key));
    this.placing = new Set([...sortVectors, ...this.groupVectors, ...this.pivotVectors]);
    const aggregated = Object.values(query.aggregates).flatMap((aggregate) => this.vectorOf(aggregate) ?? []);
    const grouped = query.groupBy.length > 0 || query.pivotBy !== undefined;
    this.urgent = [
      ...sortVectors,
      ...this.groupVectors.slice(0, 1),
      ...this.pivotVectors,
      ...(grouped ? aggregated : []),
    ];
    vectors.dropSpare();
  }

  /** The number of rows before filtering. */
  get total(): number {
    return this.source.layout.count;
  }

  get problems(): string[] {
    const faults = [
      this.filter.faults,
      this.sortFaults,
      this.aggregateFaults,
      ...this.vectors.all.map((vector) => vector.faults),
    ];
    return faults.flatMap((each) => each.problems);
  }

  /** The values that an aggregate runs on. */
  vectorOf({ value, type, reducer, derive }: Aggregate<T>): Vector<T> | undefined {
    if (value === undefined || derive) return undefined;
    const asGiven = typeof reducer === 'function' || reducer === 'count' || reducer === 'distinct';
    return this.vectors.of(
      value,
      asGiven || (type === 'date' && reducer !== 'min' && reducer !== 'max') ? undefined : type,
    );
  }

  has(slot: number): boolean {
    return this.members ? this.members[slot] === 1 : this.positionOf(slot) !== GONE;
  }

  /** Takes in the table's removals and a bounded number of its other changes, all at once. */
  absorb(listsOf: ListsOf): void {
    const { table, vectors, filter } = this;
    const size = table.rows.length;
    const members = (this.members = withRoom(this.members ?? this.everyRow(), size));
    const leaving = (this.leaving = withRoom(this.leaving, size));
    const slots = table.removed.slice();
    const limit = slots.length + 2 * pace.chunk;
    for (const slot of table.changed) {
      table.changed.delete(slot);
      if (slots.push(slot) === limit) break;
    }
    this.source.layout = table.release();

    let sameMembers = true;
    const losing = new Set<SortedList>();
    const gaining = new Map<SortedList, number[]>();
    for (const slot of slots) {
      const position = this.positionOf(slot);
      const data = position === GONE ? undefined : table.rows[slot];
      const before = members[slot] ? [this.list, ...listsOf(slot)] : [];
      filter.faults.clear(slot);
      const passes = position !== GONE && filter.passes(data!, slot, position);
      let moves = passes !== (members[slot] === 1);
      if (moves) sameMembers = false;
      for (const vector of vectors.all)
        if (vector.update(slot, data) && this.placing.has(vector)) moves = true;
      if (!moves) continue;
      leaving[slot] = members[slot];
      members[slot] = Number(passes);
      for (const list of before) losing.add(list);
      for (const list of passes ? [this.list, ...listsOf(slot)] : [])
        if (!gaining.get(list)?.push(slot)) gaining.set(list, [slot]);
    }
    // Under groups, the list of all rows is seldom sorted, and then only a change of members concerns it.
    if (sameMembers && this.list.untouched) for (const lists of [losing, gaining]) lists.delete(this.list);
    for (const list of new Set([...losing, ...gaining.keys()]))
      list.merge(losing.has(list) ? leaving : undefined, gaining.get(list) ?? []);
    for (const slot of slots) leaving[slot] = 0;
  }

  private positionOf(slot: number): number {
    const { positions, count } = this.source.layout;
    return positions ? (positions[slot] ?? GONE) : slot < count ? slot : GONE;
  }

  private everyRow(): Uint8Array {
    const { slots, count } = this.source.layout;
    const members = new Uint8Array(this.table.rows.length);
    if (!slots) return members.fill(1, 0, count);
    for (let position = 0; position < count; position++) members[slots[position]] = 1;
    return members;
  }

  private *build(previous?: Selection<T>): Task {
    const { table, query } = this;
    yield* fillVectors(this.urgent);
    const sameRows = previous && sameMeaning(previous.query.filters, query.filters);
    if (sameRows) {
      this.filter = previous.filter;
      this.members = previous.members;
    }
    const sameOrder = previous && haveSameSort(previous.query, query);
    if (sameOrder) this.sortFaults = previous.sortFaults;
    if (sameRows && sameOrder) return void (this.list = previous.list);

    const slots = yield* this.select(Boolean(sameRows));
    if (query.sortRows) {
      const given = typeof slots === 'number' ? sequence(slots) : slots;
      const order = hostOrder(table.rows, given, query.sortRows.run, table.keyOf, this.sortFaults);
      this.list = new SortedList(order, byPosition({ layout: layoutOf(order, table.rows.length) }), true);
    } else
      this.list = new SortedList(
        slots,
        byKeys(this.vectors, query, this.sortFaults, this.bySource),
        query.sort.length === 0,
      );
  }

  /** The slots that pass, in source order. */
  private *select(known: boolean): Task<Uint32Array | number> {
    const { table, filter } = this;
    const { slots, count } = this.source.layout;
    if (!this.query.filters.length) return slots?.slice() ?? count;
    const members = (this.members ??= new Uint8Array(table.rows.length));
    const passing = new Uint32Array(count);
    let length = 0;
    yield* inChunks(count, (from, to) => {
      const { rows } = table;
      for (let position = from; position < to; position++) {
        const slot = slots ? slots[position] : position;
        if (known ? members[slot] === 0 : !filter.passes(rows[slot], slot, position)) continue;
        members[slot] = 1;
        passing[length++] = slot;
      }
    });
    return passing.slice(0, length);
  }
}
