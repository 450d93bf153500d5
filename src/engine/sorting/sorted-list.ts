import { insertionSort, sortBlock, type Compare } from './block-sort.ts';
import { shouldYield, pace, type Task } from '../../base/index.ts';
import { sequence, withRoom } from '../storage/typed-arrays.ts';

interface Range {
  from: number;
  to: number;
}

/** A partition under way. The pivot waits at the end of the range; the slots from its start to `split` are before it. */
interface Pass {
  range: Range;
  split: number;
  next: number;
}

const SHORT_RANGE = 48;
/** A range of up to this many chunks is sorted in one go, if all of it is wanted and no host comparator can make that slow. */
const BLOCK_CHUNKS = 4;

/**
 * Slots that are sorted only as far as somebody needs: a quicksort that takes the wanted ranges first and can pause anywhere.
 * Outside the open ranges every slot is in its final place, and an open range holds the right slots in any order.
 */
export class SortedList {
  length: number;
  /** Goes up whenever slots come or go. */
  merges = 0;
  readonly compare: Compare;
  private buffer: Uint32Array | undefined;
  /** Ascending, with at least one placed slot between any two. */
  private open: Range[];
  private pass: Pass | undefined;
  /** The slots that have been through lopsided passes. */
  private skimmed = 0;

  /** A number stands for the slots from 0 up to it, which then take no memory until they move. */
  constructor(slots: Uint32Array | number, compare: Compare, sorted: boolean) {
    this.buffer = typeof slots === 'number' ? undefined : slots;
    this.length = typeof slots === 'number' ? slots : slots.length;
    this.compare = compare;
    this.open = sorted || this.length < 2 ? [] : [{ from: 0, to: this.length }];
  }

  get sorted(): boolean {
    return this.open.length === 0;
  }

  /** No slot has its place yet, so a member whose values change need not move. */
  get untouched(): boolean {
    return this.open.length === 1 && this.open[0].to - this.open[0].from === this.length && !this.pass;
  }

  private get slots(): Uint32Array {
    return (this.buffer ??= sequence(this.length));
  }

  at(index: number): number {
    return this.buffer ? this.buffer[index] : index;
  }

  /** All slots, in an array that further sorting leaves alone. */
  snapshot(): Uint32Array {
    return this.sorted ? this.slots.subarray(0, this.length) : this.slots.slice(0, this.length);
  }

  isSettled(from: number, to = from + 1): boolean {
    return !this.openWithin(from, to);
  }

  /** Puts the right slots at these indexes. */
  *settle(from = 0, to = this.length): Task {
    while (!this.isSettled(from, to)) if (shouldYield(this.step(from, to))) yield;
  }

  /** Sorts a little more, and stops between two passes, where a merge wastes nothing. */
  *advance(): Task {
    do if (shouldYield(this.step(0, this.length))) yield;
    while (this.pass);
  }

  /** Where a member is. Unless `wait`, undefined if it has no place yet. */
  indexOf(slot: number, wait: boolean): number | undefined {
    for (;;) {
      const index = this.search(slot);
      const range = this.openWithin(index, index + 1);
      if (!range) return index;
      if (!wait) return undefined;
      do this.step(range.from, range.to);
      while (this.pass);
    }
  }

  /** Drops the slots marked in `leaving`, then adds others. Only these may have changed their values. Works half sorted too. */
  merge(leaving: Uint8Array | undefined, joining: number[]): void {
    this.pass = undefined;
    this.merges++;
    if (leaving) this.drop(leaving);
    if (!joining.length) return;
    const places = joining.sort(this.compare).map((slot) => this.search(slot));
    const slots = (this.buffer = withRoom(this.slots, this.length + joining.length));
    for (let index = joining.length - 1, end = this.length; index >= 0; end = places[index--]) {
      // A host's comparator may contradict itself; no slot may be lost for that.
      const place = (places[index] = Math.min(places[index], end));
      slots.copyWithin(place + index + 1, place, end);
      slots[place + index] = joining[index];
    }
    this.length += joining.length;
    let shift = 0;
    for (const range of this.open) {
      while (places[shift] < range.from) shift++;
      range.from += shift;
      while (places[shift] <= range.to) shift++;
      range.to += shift;
    }
  }

  private drop(leaving: Uint8Array): void {
    const { slots } = this;
    let read = 0;
    let write = 0;
    const keepUpTo = (end: number): number => {
      write = compact(slots, leaving, read, end, write);
      read = end;
      return write;
    };
    const open: Range[] = [];
    for (const range of this.open) {
      const from = keepUpTo(range.from);
      const to = keepUpTo(range.to);
      const last = open.at(-1);
      if (last?.to === from) last.to = to;
      else if (to - from > 1) open.push({ from, to });
    }
    this.length = keepUpTo(this.length);
    this.open = open;
  }

  /** The first index whose slot is not before this one; or the start of the open range that it belongs in. */
  private search(slot: number): number {
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const range = this.openWithin(middle, middle + 1);
      if (!range) {
        if (this.at(middle) === slot) return middle;
        if (this.compare(this.at(middle), slot) < 0) low = middle + 1;
        else high = middle;
      } else if (range.to < high && this.compare(this.at(range.to), slot) <= 0) {
        if (this.at(range.to) === slot) return range.to;
        low = range.to + 1;
      } else high = Math.max(low, range.from);
    }
    return low;
  }

  private openWithin(from: number, to: number): Range | undefined {
    const { open } = this;
    let low = 0;
    for (let high = open.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (open[middle].to <= from) low = middle + 1;
      else high = middle;
    }
    return low < open.length && from < to && open[low].from < to ? open[low] : undefined;
  }

  /** Does one chunk of work towards these indexes, and returns its size. */
  private step(from: number, to: number): number {
    const { slots, compare, open } = this;
    if (!this.pass) {
      const range = this.openWithin(from, to);
      if (!range) return 0;
      const size = range.to - range.from;
      if (
        size <= SHORT_RANGE ||
        (compare.measure && size <= BLOCK_CHUNKS * pace.chunk && from <= range.from && range.to <= to)
      ) {
        if (size <= SHORT_RANGE) insertionSort(slots, range.from, range.to, compare);
        else sortBlock(slots.subarray(range.from, range.to), compare);
        open.splice(open.indexOf(range), 1);
        return 4 * size;
      }
      swap(slots, this.choosePivot(range, from, to), range.to - 1);
      this.pass = { range, split: range.from, next: range.from };
    }
    const { pass } = this;
    const { range, next } = pass;
    const last = range.to - 1;
    const stop = Math.min(last, next + pace.chunk);
    const split = (pass.split = gatherBefore(slots, last, pass.split, next, stop, compare));
    pass.next = stop;
    if (stop === last) {
      swap(slots, split, last);
      const parts = [
        { from: range.from, to: split },
        { from: split + 1, to: range.to },
      ];
      open.splice(open.indexOf(range), 1, ...parts.filter((part) => part.to - part.from > 1));
      this.pass = undefined;
    }
    return stop - next;
  }

  /** Picks from a random sample a pivot just past the wanted indexes, so that one pass discards as much as it can. */
  private choosePivot(range: Range, from: number, to: number): number {
    const size = range.to - range.from;
    const before = (from - range.from) / size;
    const after = (range.to - to) / size;
    // Somebody who reads row after row would pay a whole pass for every few rows, so lopsided passes are rationed.
    const narrow = Math.max(before, after) > 0.4 && this.skimmed < 4 * this.length;
    if (narrow) this.skimmed += size;
    const count = Math.min(511, Math.floor(Math.sqrt(size) / (narrow ? 2 : 8))) | 1;
    const sample = Array.from({ length: count }, () => range.from + Math.floor(Math.random() * size));
    sample.sort((a, b) => this.compare(this.at(a), this.at(b)));
    if (!narrow) return sample[count >> 1];
    const kept = (1 - Math.max(before, after)) * count;
    const rank = Math.min(count - 1, Math.floor(kept + Math.sqrt(kept) + 1));
    return sample[after > before ? rank : count - 1 - rank];
  }
}

/** Making a typed array for each chunk would cost more than filling it. */
const scratch = /* @__PURE__ */ new Float64Array(pace.chunk);

/** Moves the slots from `from` to `to` that are before the pivot to `start` and on, and returns where they end. */
function gatherBefore(
  slots: Uint32Array,
  pivotIndex: number,
  start: number,
  from: number,
  to: number,
  compare: Compare,
): number {
  const pivot = slots[pivotIndex];
  const bound = compare.measure?.(slots.subarray(pivotIndex, pivotIndex + 1), false, scratch)?.[0];
  const keys = bound === undefined ? undefined : compare.measure!(slots.subarray(from, to), false, scratch);
  let split = start;
  if (!keys) {
    for (let index = from; index < to; index++)
      if (compare(slots[index], pivot) < 0) swap(slots, index, split++);
    return split;
  }
  // Swapping every time spares the processor a branch that it cannot predict.
  for (let index = from; index < to; index++) {
    const key = keys[index - from];
    swap(slots, index, split);
    split += key === bound ? +(compare(slots[split], pivot) < 0) : +(key < bound!);
  }
  return split;
}

function swap(slots: Uint32Array, a: number, b: number): void {
  const slot = slots[a];
  slots[a] = slots[b];
  slots[b] = slot;
}

function compact(slots: Uint32Array, leaving: Uint8Array, from: number, to: number, start: number): number {
  let write = start;
  for (let read = from; read < to; read++) if (leaving[slots[read]] === 0) slots[write++] = slots[read];
  return write;
}
