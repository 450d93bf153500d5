import { pace, shouldYield, type Task } from '../../base/index.ts';
import { sequence, withRoom } from '../storage/typed-arrays.ts';
import { insertionSort, sortBlock, type KeyUse, type SlotComparator } from './block-sort.ts';

/** `to` is excluded. */
interface Range {
  from: number;
  to: number;
}

/** A partition under way. The pivot waits at the end of the range; the slots from its start to `split` are before it. */
interface Partition {
  range: Range;
  split: number;
  next: number;
  keyUse: KeyUse;
}

const SHORT_RANGE = 48;
/** A range of up to this many chunks is sorted in one go, if all of it is wanted and no host comparator can make that slow. */
const BLOCK_CHUNKS = 4;
/** Sorting a slot in a block costs about as much as partitioning this many. */
const BLOCK_COST = 4;
/** Partitions with an off-centre pivot may together cover the list this many times. */
const MAX_LOPSIDED_PASSES = 4;
/** Wanted indexes within this share of the list's start are its first rows. */
const FIRST_ROWS_SHARE = 0.01;
const MAX_PIVOT_SAMPLE = 511;

/**
 * Slots that are sorted only as far as somebody needs: a quicksort that takes the wanted ranges first and can pause
 * anywhere. Outside the unsorted ranges every slot is in its final place, and each such range holds the right slots.
 */
export class SortedList {
  length: number;
  /** Goes up whenever slots come or go. */
  mergeCount = 0;
  readonly compare: SlotComparator;
  private buffer: Uint32Array | undefined;
  /** Ascending, with at least one slot in its final place between any two. */
  private unsorted: Range[];
  private partition: Partition | undefined;
  /** The total size of the partitions with an off-centre pivot. */
  private lopsidedWork = 0;

  /** A number stands for the slots from 0 up to it, which then take no memory until they move. */
  constructor(slots: Uint32Array | number, compare: SlotComparator, isSorted: boolean) {
    this.buffer = typeof slots === 'number' ? undefined : slots;
    this.length = typeof slots === 'number' ? slots : slots.length;
    this.compare = compare;
    this.unsorted = isSorted || this.length < 2 ? [] : [{ from: 0, to: this.length }];
  }

  get isSorted(): boolean {
    return this.unsorted.length === 0;
  }

  /** No sorting has been done, so a member whose values change need not move. */
  get isUnstarted(): boolean {
    const { unsorted } = this;
    return unsorted.length === 1 && unsorted[0].to - unsorted[0].from === this.length && !this.partition;
  }

  at(index: number): number {
    return this.buffer ? this.buffer[index] : index;
  }

  /** Returns all slots, in an array that further sorting leaves alone. */
  snapshot(): Uint32Array {
    const slots = this.materialize();
    return this.isSorted ? slots.subarray(0, this.length) : slots.slice(0, this.length);
  }

  isRangeSorted(from: number, to = from + 1): boolean {
    return !this.findUnsorted(from, to);
  }

  /** Puts the right slots at these indexes. */
  *sortRange(from = 0, to = this.length): Task {
    while (!this.isRangeSorted(from, to)) {
      const cost = this.step(from, to);
      if (shouldYield(cost)) yield;
    }
  }

  /** Sorts a little more, and stops between two partitions, where a merge wastes nothing. */
  *sortMore(): Task {
    do {
      const cost = this.step(0, this.length);
      if (shouldYield(cost)) yield;
    } while (this.partition);
  }

  /** Returns the index of a member, sorting as far as that needs. */
  indexOf(slot: number): number {
    for (;;) {
      const index = this.search(slot);
      const range = this.findUnsorted(index, index + 1);
      if (!range) return index;
      do {
        this.step(range.from, range.to);
      } while (this.partition);
    }
  }

  /** Returns the index of a member, or undefined if it has no place yet. */
  peekIndexOf(slot: number): number | undefined {
    const index = this.search(slot);
    return this.isRangeSorted(index) ? index : undefined;
  }

  /** Drops the slots marked in `leaving`, then adds others. Only these may have changed their values. The list may be half sorted. */
  merge(leaving: Uint8Array | undefined, joining: number[]): void {
    this.partition = undefined;
    this.mergeCount++;
    if (leaving) this.remove(leaving);
    if (joining.length > 0) this.insert(joining.sort(this.compare));
  }

  private materialize(): Uint32Array {
    this.buffer ??= sequence(this.length);
    return this.buffer;
  }

  private insert(joining: number[]): void {
    const places = joining.map((slot) => this.search(slot));
    const slots = withRoom(this.materialize(), this.length + joining.length);
    let end = this.length;
    for (let index = joining.length - 1; index >= 0; index--) {
      // A host's comparator may contradict itself, and no slot may be lost for that.
      const place = Math.min(places[index], end);
      places[index] = place;
      slots.copyWithin(place + index + 1, place, end);
      slots[place + index] = joining[index];
      end = place;
    }
    this.buffer = slots;
    this.length += joining.length;
    let shift = 0;
    for (const range of this.unsorted) {
      while (places[shift] < range.from) shift++;
      range.from += shift;
      while (places[shift] <= range.to) shift++;
      range.to += shift;
    }
  }

  private remove(leaving: Uint8Array): void {
    const slots = this.materialize();
    let read = 0;
    let write = 0;
    const compactUpTo = (end: number): number => {
      write = compact(slots, leaving, read, end, write);
      read = end;
      return write;
    };
    const unsorted: Range[] = [];
    for (const range of this.unsorted) {
      const from = compactUpTo(range.from);
      const to = compactUpTo(range.to);
      const last = unsorted.at(-1);
      if (last?.to === from) last.to = to;
      else if (to - from > 1) unsorted.push({ from, to });
    }
    this.length = compactUpTo(this.length);
    this.unsorted = unsorted;
  }

  /** Returns the first index whose slot is not before this one, or the start of the unsorted range that it belongs in. */
  private search(slot: number): number {
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const range = this.findUnsorted(middle, middle + 1);
      if (!range) {
        if (this.at(middle) === slot) return middle;
        if (this.compare(this.at(middle), slot) < 0) low = middle + 1;
        else high = middle;
      } else if (range.to < high && this.compare(this.at(range.to), slot) <= 0) {
        if (this.at(range.to) === slot) return range.to;
        low = range.to + 1;
      } else {
        high = Math.max(low, range.from);
      }
    }
    return low;
  }

  /** Returns the first unsorted range that overlaps these indexes. */
  private findUnsorted(from: number, to: number): Range | undefined {
    const { unsorted } = this;
    let low = 0;
    let high = unsorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (unsorted[middle].to <= from) low = middle + 1;
      else high = middle;
    }
    return low < unsorted.length && from < to && unsorted[low].from < to ? unsorted[low] : undefined;
  }

  /** Does one chunk of work towards these indexes, and returns its cost in rows. */
  private step(from: number, to: number): number {
    if (this.partition) return this.continuePartition(this.partition);
    const range = this.findUnsorted(from, to);
    if (!range) return 0;
    const { compare, unsorted } = this;
    const slots = this.materialize();
    const size = range.to - range.from;
    const isAllWanted = from <= range.from && range.to <= to;
    if (size <= SHORT_RANGE) {
      insertionSort(slots, range.from, range.to, compare);
    } else if (isAllWanted && compare.numericKeys && size <= BLOCK_CHUNKS * pace.chunk) {
      sortBlock(slots.subarray(range.from, range.to), compare);
    } else {
      swap(slots, this.choosePivot(range, from, to), range.to - 1);
      const isForFirstRows = size === this.length && to < size * FIRST_ROWS_SHARE;
      const keyUse = isForFirstRows ? 'firstRows' : 'partition';
      this.partition = { range, split: range.from, next: range.from, keyUse };
      return this.continuePartition(this.partition);
    }
    unsorted.splice(unsorted.indexOf(range), 1);
    return BLOCK_COST * size;
  }

  private continuePartition(partition: Partition): number {
    const slots = this.materialize();
    const { range, next } = partition;
    const pivotIndex = range.to - 1;
    const stop = Math.min(pivotIndex, next + pace.chunk);
    const split = moveBeforePivot(slots, partition, stop, this.compare);
    partition.split = split;
    partition.next = stop;
    if (stop === pivotIndex) {
      swap(slots, split, pivotIndex);
      const parts = [
        { from: range.from, to: split },
        { from: split + 1, to: range.to },
      ];
      this.unsorted.splice(
        this.unsorted.indexOf(range),
        1,
        ...parts.filter((part) => part.to - part.from > 1),
      );
      this.partition = undefined;
    }
    return stop - next;
  }

  /** Picks from a random sample a pivot just past the wanted indexes, so that one partition sets aside as much as it can. */
  private choosePivot(range: Range, from: number, to: number): number {
    const size = range.to - range.from;
    const shareBefore = (from - range.from) / size;
    const shareAfter = (range.to - to) / size;
    const unwantedShare = Math.max(shareBefore, shareAfter);
    // Somebody who reads row after row would pay a whole pass for every few rows, so lopsided partitions are rationed.
    const isLopsided = unwantedShare > 0.4 && this.lopsidedWork < MAX_LOPSIDED_PASSES * this.length;
    if (isLopsided) this.lopsidedWork += size;

    // The count is odd, so that the sample has a middle.
    const count = Math.min(MAX_PIVOT_SAMPLE, Math.floor(Math.sqrt(size) / (isLopsided ? 2 : 8))) | 1;
    const sample = Array.from({ length: count }, () => range.from + Math.floor(Math.random() * size));
    sample.sort((a, b) => this.compare(this.at(a), this.at(b)));
    if (!isLopsided) return sample[count >> 1];
    // One standard deviation of margin makes it likely that the wanted indexes all fall on the short side.
    const wantedRank = (1 - unwantedShare) * count;
    const rank = Math.min(count - 1, Math.floor(wantedRank + Math.sqrt(wantedRank) + 1));
    return sample[shareAfter > shareBefore ? rank : count - 1 - rank];
  }
}

/** Making a typed array for each chunk would cost more than filling it. */
const keyBuffer = /* @__PURE__ */ new Float64Array(pace.chunk);

/** Takes a partition on to the index `to`, and returns where the slots before the pivot then end. */
function moveBeforePivot(
  slots: Uint32Array,
  partition: Partition,
  to: number,
  compare: SlotComparator,
): number {
  const { range, next: from, keyUse } = partition;
  const pivotIndex = range.to - 1;
  const pivot = slots[pivotIndex];
  const readKeys = (first: number, end: number): Float64Array | undefined =>
    compare.numericKeys?.(slots.subarray(first, end), keyUse, keyBuffer);
  const pivotKey = readKeys(pivotIndex, pivotIndex + 1)?.[0] ?? NaN;
  const keys = Number.isNaN(pivotKey) ? undefined : readKeys(from, to);
  let { split } = partition;
  if (!keys) {
    for (let index = from; index < to; index++) {
      if (compare(slots[index], pivot) < 0) {
        swap(slots, index, split);
        split++;
      }
    }
    return split;
  }
  // Swapping every time, and adding the comparison as 0 or 1, spares the processor a branch that it cannot predict.
  for (let index = from; index < to; index++) {
    const key = keys[index - from];
    swap(slots, index, split);
    const isUndecided = key === pivotKey || Number.isNaN(key);
    split += isUndecided ? +(compare(slots[split], pivot) < 0) : +(key < pivotKey);
  }
  return split;
}

function swap(slots: Uint32Array, a: number, b: number): void {
  const slot = slots[a];
  slots[a] = slots[b];
  slots[b] = slot;
}

/** Copies the slots from `from` to `to` that are not leaving to `start` and on, and returns where they end. */
function compact(slots: Uint32Array, leaving: Uint8Array, from: number, to: number, start: number): number {
  let write = start;
  for (let read = from; read < to; read++) {
    const slot = slots[read];
    if (leaving[slot] !== 0) continue;
    slots[write] = slot;
    write++;
  }
  return write;
}
