import { pace, shouldYield, type Task } from '../../base/index.ts';
import { sequence, withRoom } from '../storage/typed-arrays.ts';
import { insertionSort, sortBlock, type SlotComparator } from './block-sort.ts';
import { RangeSplit } from './range-split.ts';

/** `to` is excluded. */
interface Range {
  from: number;
  to: number;
  /** The comparator whose keys the list holds for this range, if it holds any. It is valid for the range alone. */
  keyedBy?: SlotComparator;
}

const SHORT_RANGE = 48;
/** A range of up to this many chunks is sorted in one go, if all of it is wanted and no host comparator can make that slow. */
const BLOCK_CHUNKS = 4;
/** The same for a range whose slots are known to have keys. Fewer pivots leave fewer ties to the comparator. */
const KEYED_BLOCK_CHUNKS = 16;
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
  private partition: { range: Range; split: RangeSplit } | undefined;
  /** The key of the slot at each index. Reading them from all over a vector for each partition would be most of the cost. */
  private keys: Float64Array | undefined;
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

  /** Whether each slot is its own index. */
  get isSequence(): boolean {
    return this.buffer === undefined;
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
    for (const range of this.unsorted) range.keyedBy = undefined;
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
    const cost = this.partition ? this.continuePartition() : this.startNextRange(from, to);
    if (this.isSorted) this.keys = undefined;
    return cost;
  }

  private startNextRange(from: number, to: number): number {
    const range = this.findUnsorted(from, to);
    if (!range) return 0;
    const slots = this.materialize().subarray(range.from, range.to);
    const knownKeys = range.keyedBy && this.keys?.subarray(range.from, range.to);
    const compare = range.keyedBy ?? this.compare;
    const isAllWanted = from <= range.from && range.to <= to;
    if (slots.length <= SHORT_RANGE) {
      insertionSort(slots, 0, slots.length, compare);
    } else if (isAllWanted && compare.isBuiltIn && fitsInBlock(slots, knownKeys)) {
      sortBlock(slots, compare, knownKeys);
    } else {
      const pivotIndex = this.choosePivot(range, from, to) - range.from;
      const isForFirstRows = slots.length === this.length && to < this.length * FIRST_ROWS_SHARE;
      const keys = isForFirstRows ? undefined : (knownKeys ?? this.makeRoomForKeys(range));
      const split = new RangeSplit({
        slots,
        compare,
        pivotIndex,
        keys,
        areKeysKnown: knownKeys !== undefined,
      });
      this.partition = { range, split };
      return this.continuePartition();
    }
    this.unsorted.splice(this.unsorted.indexOf(range), 1);
    return BLOCK_COST * slots.length;
  }

  private makeRoomForKeys({ from, to }: Range): Float64Array | undefined {
    if (!this.compare.readKeys) return undefined;
    if (!this.keys || this.keys.length < this.length) this.keys = new Float64Array(this.materialize().length);
    return this.keys.subarray(from, to);
  }

  private continuePartition(): number {
    if (!this.partition) return 0;
    const { range, split } = this.partition;
    const cost = split.advance();
    if (!split.isDone) return cost;
    const pivotIndex = range.from + split.beforeCount;
    const { keyedBy } = split;
    const parts = [
      { from: range.from, to: pivotIndex, keyedBy },
      { from: pivotIndex + 1, to: range.to, keyedBy },
    ];
    this.unsorted.splice(this.unsorted.indexOf(range), 1, ...parts.filter((part) => part.to - part.from > 1));
    this.partition = undefined;
    return cost;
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

function fitsInBlock({ length }: Uint32Array, knownKeys: Float64Array | undefined): boolean {
  if (length <= BLOCK_CHUNKS * pace.chunk) return true;
  return length <= KEYED_BLOCK_CHUNKS * pace.chunk && knownKeys?.every(Number.isFinite) === true;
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
