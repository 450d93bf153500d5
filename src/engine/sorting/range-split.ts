import { pace } from '../../base/index.ts';
import type { Keyed, SlotComparator } from './block-sort.ts';

interface RangeSplitOptions {
  slots: Uint32Array;
  compare: SlotComparator;
  pivotIndex: number;
  /** Room for the key of each slot, which then moves with it. Without it, only rough keys are read, and none is kept. */
  keys: Float64Array | undefined;
  /** Whether `keys` holds the comparator's keys already. */
  areKeysKnown: boolean;
}

/** One step of a quicksort, done a chunk at a time: it moves the slots that come before a pivot to the start. */
export class RangeSplit {
  /** The number of slots found to come before the pivot. In the end it is the pivot's index. */
  beforeCount = 0;
  private readonly slots: Uint32Array;
  private keys: Float64Array | undefined;
  private readonly compare: SlotComparator;
  private readonly areKeysKnown: boolean;
  /** That of the keys that have been read so far. */
  private readonly keyVersion: unknown;
  /** The pivot waits at this index, the last. */
  private readonly end: number;
  private next = 0;
  private roughKeys: Float64Array | undefined;

  constructor({ slots, compare, pivotIndex, keys, areKeysKnown }: RangeSplitOptions) {
    // Keys that are all equal decide nothing, so those that follow them take their place.
    const tieBreaker = keys && areKeysKnown && areAllEqual(keys) ? compare.tieBreaker?.(slots) : undefined;
    this.slots = slots;
    this.compare = tieBreaker ?? compare;
    this.keys = this.compare.readKeys && keys;
    this.areKeysKnown = areKeysKnown && !tieBreaker;
    this.keyVersion = this.compare.keyVersion?.();
    this.end = slots.length - 1;
    this.swap(pivotIndex, this.end);
    this.readKeys(this.end, slots.length);
  }

  get isDone(): boolean {
    return this.next === this.end;
  }

  /** The comparator whose keys have been kept. */
  get keyedBy(): SlotComparator | undefined {
    return this.keys && this.compare;
  }

  /** Deals with the next chunk of slots, and returns their number. */
  advance(): number {
    // New keys that cannot be compared with the earlier ones are of no use, so the split goes on without any.
    if (!this.areKeysKnown && this.compare.keyVersion?.() !== this.keyVersion) this.keys = undefined;
    const { slots, keys, next: from } = this;
    const to = Math.min(this.end, from + pace.chunk);
    if (keys) {
      this.readKeys(from, to);
      this.moveByKeys({ slots, keys }, from, to);
    } else {
      this.moveByRoughKeys(from, to);
    }
    this.next = to;
    if (this.isDone) this.swap(this.beforeCount, this.end);
    return to - from;
  }

  private readKeys(from: number, to: number): void {
    if (!this.keys || this.areKeysKnown) return;
    this.compare.readKeys?.(this.slots.subarray(from, to), this.keys.subarray(from, to));
  }

  /** Swapping every time, and adding the comparison as 0 or 1, spares the processor a branch that it cannot predict. */
  private moveByKeys({ slots, keys }: Keyed, from: number, to: number): void {
    const { compare } = this;
    const pivot = slots[this.end];
    const pivotKey = keys[this.end];
    let count = this.beforeCount;
    for (let index = from; index < to; index++) {
      const slot = slots[index];
      const key = keys[index];
      slots[index] = slots[count];
      keys[index] = keys[count];
      slots[count] = slot;
      keys[count] = key;
      // The comparator decides if the distance is 0, or NaN, as it is for a missing key or two equal infinite ones.
      const distance = Math.abs(key - pivotKey);
      count += distance > 0 ? +(key < pivotKey) : +(compare(slot, pivot) < 0);
    }
    this.beforeCount = count;
  }

  /** If the comparator has no keys, they all stay NaN, and it decides each slot itself. */
  private moveByRoughKeys(from: number, to: number): void {
    const { slots, compare, end } = this;
    this.roughKeys ??= new Float64Array(to - from).fill(NaN);
    const keys = this.roughKeys;
    compare.readRoughKeys?.(slots.subarray(end), keys);
    const pivotKey = keys[0];
    compare.readRoughKeys?.(slots.subarray(from, to), keys);
    for (let index = from; index < to; index++) {
      const key = keys[index - from];
      if (key > pivotKey) continue;
      if (key < pivotKey || compare(slots[index], slots[end]) < 0) {
        this.swap(index, this.beforeCount);
        this.beforeCount++;
      }
    }
  }

  private swap(a: number, b: number): void {
    swapItems(this.slots, a, b);
    if (this.keys) swapItems(this.keys, a, b);
  }
}

function swapItems(items: Uint32Array | Float64Array, a: number, b: number): void {
  const item = items[a];
  items[a] = items[b];
  items[b] = item;
}

function areAllEqual(keys: Float64Array): boolean {
  for (let index = 0; index < keys.length; index++) {
    if (keys[index] !== keys[0]) return false;
  }
  return Number.isFinite(keys[0]);
}
