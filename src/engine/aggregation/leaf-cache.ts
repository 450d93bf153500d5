import type { SortedList } from '../sorting/sorted-list.ts';
import { inChunks, type Task } from '../../base/index.ts';
import { fillVectors, type Slots, type Vector } from '../storage/vector.ts';

/** A typed array where all are numbers. */
export type Values = Float64Array | unknown[];

/**
 * The rows of a list, and their values, copied out in sorted order. An aggregate reads every leaf again after each
 * update; a group's rows lie far apart, and reading them from here is several times faster.
 */
export class Leaves<T> {
  readonly list: SortedList;
  private readonly source: Slots<T>;
  /** By vector; the rows themselves are under undefined. */
  private readonly copies = new Map<Vector<T> | undefined, Values>();
  /** Copies that are out of date. Filling one again is cheaper than making another. */
  private readonly worn = new Map<Vector<T> | undefined, Values>();
  private merges = 0;
  private touched: number[] = [];

  constructor(source: Slots<T>, list: SortedList) {
    this.source = source;
    this.list = list;
  }

  /** Notes that a member's row is about to change. */
  touch(slot: number): void {
    if (this.copies.size && this.touched.push(slot) > this.list.length >> 3) this.forget();
  }

  /** Not to be handed out: later updates write to it. */
  rows(): Task<T[]> {
    return this.copy(undefined) as Task<T[]>;
  }

  /** As `rows`, for the values in a vector. */
  *copy(vector: Vector<T> | undefined): Task<Values> {
    const { list } = this;
    yield* list.settle();
    if (this.merges !== list.merges) this.forget();
    for (const slot of this.touched.splice(0)) this.patch(slot);
    const known = this.copies.get(vector);
    if (known) return known;
    const values = yield* this.gather(vector);
    this.copies.set(vector, values);
    return values;
  }

  /** As `copy`, in whatever order the list has reached, so that nothing is sorted for it. */
  unordered(vector: Vector<T>): Task<Values> {
    return this.list.sorted ? this.copy(vector) : this.gather(vector);
  }

  private *gather(vector: Vector<T> | undefined): Task<Values> {
    if (vector) yield* fillVectors([vector]);
    const slots = this.list.snapshot();
    const numeric = vector !== undefined && !vector.others;
    const worn = this.worn.get(vector);
    this.worn.delete(vector);
    const fits = worn?.length === slots.length && worn instanceof Float64Array === numeric;
    const values: Values = fits ? worn : numeric ? new Float64Array(slots.length) : new Array(slots.length);
    yield* inChunks(slots.length, (from, to) => {
      if (!vector) copyRows(this.source.rows, slots, values as T[], from, to);
      else if (values instanceof Float64Array) copyNumbers(vector.numbers, slots, values, from, to);
      else for (let index = from; index < to; index++) values[index] = vector.get(slots[index]);
    });
    return values;
  }

  private patch(slot: number): void {
    const index = this.list.indexOf(slot, true)!;
    // Only a host's comparator that contradicts itself can hide a member.
    if (this.list.at(index) !== slot) return this.forget();
    for (const [vector, values] of this.copies) {
      if (vector?.others && values instanceof Float64Array) this.copies.delete(vector);
      else values[index] = vector ? vector.get(slot) : this.source.rows[slot];
    }
  }

  private forget(): void {
    for (const [vector, values] of this.copies) this.worn.set(vector, values);
    this.copies.clear();
    this.touched = [];
    this.merges = this.list.merges;
  }
}

function copyRows<T>(rows: readonly T[], slots: Uint32Array, into: T[], from: number, to: number): void {
  for (let index = from; index < to; index++) into[index] = rows[slots[index]];
}

function copyNumbers(
  numbers: Float64Array,
  slots: Uint32Array,
  into: Float64Array,
  from: number,
  to: number,
): void {
  for (let index = from; index < to; index++) into[index] = numbers[slots[index]];
}
