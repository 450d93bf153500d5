import { inChunks, type Task } from '../../base/index.ts';
import type { SortedList } from '../sorting/sorted-list.ts';
import type { Table } from '../storage/table.ts';
import { fillVectors, type Vector } from '../storage/vector.ts';

/** A typed array where all are doubles. */
export type Values = Float64Array | unknown[];

/** What is copied: the values in a vector, or the rows themselves. */
type Column<T> = Vector<T> | 'rows';

/**
 * The rows of a list, and their values, copied out in sorted order. An aggregate reads every leaf again after each
 * update. A group's rows lie far apart in memory, and reading them from here is several times faster.
 */
export class LeafCache<T> {
  readonly list: SortedList;
  private readonly table: Table<T>;
  private readonly copies = new Map<Column<T>, Values>();
  /** Copies that are out of date. Filling one again is cheaper than making another. */
  private readonly spareBuffers = new Map<Column<T>, Values>();
  /** The list's count when the copies were made. */
  private mergeCount = 0;
  /** The table's count when the rows were copied. */
  private swapCount = 0;
  private changedSlots: number[] = [];

  constructor(table: Table<T>, list: SortedList) {
    this.table = table;
    this.list = list;
  }

  /** Records that a member's row is about to change. Past one row in eight, copying afresh is cheaper than patching. */
  markChanged(slot: number): void {
    if (this.copies.size === 0) return;
    this.changedSlots.push(slot);
    if (this.changedSlots.length > this.list.length >> 3) this.discardCopies();
  }

  /** The result must not be handed out, because later updates write to it. */
  sortedRows(): Task<T[]> {
    if (this.swapCount !== this.table.swapCount) this.copies.delete('rows');
    this.swapCount = this.table.swapCount;
    return this.sortedCopy('rows') as Task<T[]>;
  }

  /** As `sortedRows`, for the values in a vector. */
  sortedValues(vector: Vector<T>): Task<Values> {
    return this.sortedCopy(vector);
  }

  /** As `sortedValues`, in whatever order the list has reached, so that nothing is sorted for it. */
  values(vector: Vector<T>): Task<Values> {
    return this.list.isSorted ? this.sortedCopy(vector) : this.createCopy(vector);
  }

  private *sortedCopy(column: Column<T>): Task<Values> {
    yield* this.list.sortRange();
    if (this.mergeCount !== this.list.mergeCount) this.discardCopies();
    for (const slot of this.changedSlots.splice(0)) this.patchCopies(slot);
    const values = this.copies.get(column) ?? (yield* this.createCopy(column));
    this.copies.set(column, values);
    return values;
  }

  private *createCopy(column: Column<T>): Task<Values> {
    if (column !== 'rows') yield* fillVectors([column]);
    const slots = this.list.snapshot();
    const values = this.takeBuffer(column, slots.length);
    yield* inChunks(slots.length, (from, to) => {
      if (column === 'rows') copyRows(this.table.rows, slots, values as T[], from, to);
      else if (values instanceof Float64Array) copyNumbers(column.numbers, slots, values, from, to);
      else for (let index = from; index < to; index++) values[index] = column.get(slots[index]);
    });
    return values;
  }

  private takeBuffer(column: Column<T>, length: number): Values {
    const isNumeric = column !== 'rows' && column.hasOnlyDoubles;
    const spare = this.spareBuffers.get(column);
    this.spareBuffers.delete(column);
    const isSpareNumeric = spare instanceof Float64Array;
    if (spare?.length === length && isSpareNumeric === isNumeric) return spare;
    return isNumeric ? new Float64Array(length) : new Array(length);
  }

  private patchCopies(slot: number): void {
    const index = this.list.indexOf(slot);
    // Only a host's comparator that contradicts itself can hide a member.
    if (this.list.at(index) !== slot) {
      this.discardCopies();
      return;
    }
    for (const [column, values] of this.copies) {
      if (column === 'rows') values[index] = this.table.rows[slot];
      else if (values instanceof Float64Array && !column.hasOnlyDoubles) this.copies.delete(column);
      else values[index] = column.get(slot);
    }
  }

  private discardCopies(): void {
    for (const [column, values] of this.copies) this.spareBuffers.set(column, values);
    this.copies.clear();
    this.changedSlots = [];
    this.mergeCount = this.list.mergeCount;
  }
}

// These two stay apart so that each loop sees one kind of array, which lets the compiler specialise it.
function copyRows<T>(rows: readonly T[], slots: Uint32Array, target: T[], from: number, to: number): void {
  for (let index = from; index < to; index++) target[index] = rows[slots[index]];
}

function copyNumbers(
  numbers: Float64Array,
  slots: Uint32Array,
  target: Float64Array,
  from: number,
  to: number,
): void {
  for (let index = from; index < to; index++) target[index] = numbers[slots[index]];
}
