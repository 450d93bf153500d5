/** Writes one number for each slot to the start of `keys`. A slot with a lesser number comes first, and NaN says nothing. */
export type KeyReader = (slots: Uint32Array, keys: Float64Array) => void;

/** A total order of slots: it never returns 0 for two different ones. */
export interface SlotComparator {
  (a: number, b: number): number;
  /** It calls no comparator of the host's, so a few thousand slots can be sorted without a pause. */
  isBuiltIn?: boolean;
  /** Gives the start of the order as numbers, which are much quicker to compare. */
  readKeys?: KeyReader;
  /** For keys that change even when the rows do not. Two can be compared only if this returned the same for both. */
  keyVersion?: () => unknown;
  /** Gives keys that cost less and tie more often. They serve where most slots are far from the pivot. */
  readRoughKeys?: KeyReader;
  /** Returns a comparator for these slots, whose keys are equal, that starts where those keys end. */
  tieBreaker?: (slots: Uint32Array) => SlotComparator | undefined;
  /** Returns a comparator for these slots, most of which have no key, whose keys are their ranks. */
  byRanks?: (slots: Uint32Array) => SlotComparator | undefined;
}

/** Slots with their keys, side by side. */
export interface Keyed {
  slots: Uint32Array;
  keys: Float64Array;
}

/** Up to this many slots are quicker to compare than to make keys for. */
const FEW_SLOTS = 6;
/** Up to this many keys are quicker to insert than to distribute. */
const FEW_KEYS = 24;

/**
 * Sorts slots without pausing: by radix, most significant digit first, for as far as they have keys. `knownKeys` saves
 * reading those again, and is overwritten.
 */
export function sortBlock(slots: Uint32Array, compare: SlotComparator, knownKeys?: Float64Array): void {
  if (!compare.readKeys || slots.length <= FEW_SLOTS) {
    sortByComparison(slots, compare);
    return;
  }
  const keyed = { slots, keys: knownKeys ?? new Float64Array(slots.length) };
  if (!knownKeys) compare.readKeys(slots, keyed.keys);
  const keyedCount = moveUnkeyedLast(keyed);
  const byRanks = keyedCount < slots.length / 2 ? compare.byRanks?.(slots) : undefined;
  if (byRanks) {
    sortBlock(slots, byRanks);
    return;
  }
  sortByKeys(keyed, 0, keyedCount);
  sortTies(keyed, keyedCount, compare);
  if (keyedCount < slots.length) mergeUnkeyed(slots, keyedCount, compare);
}

function sortByComparison(slots: Uint32Array, compare: SlotComparator): void {
  if (slots.length <= FEW_KEYS) insertionSort(slots, 0, slots.length, compare);
  else slots.sort(compare);
}

/** Returns the number of slots whose keys can be distributed. */
function moveUnkeyedLast({ slots, keys }: Keyed): number {
  let count = 0;
  for (let index = 0; index < slots.length; index++) {
    if (!Number.isFinite(keys[index])) continue;
    const slot = slots[index];
    slots[index] = slots[count];
    slots[count] = slot;
    keys[count] = keys[index];
    count++;
  }
  return count;
}

function sortByKeys(keyed: Keyed, from: number, to: number): void {
  const { keys } = keyed;
  if (to - from <= FEW_KEYS) {
    insertByKeys(keyed, from, to);
    return;
  }
  let least = Infinity;
  let greatest = -Infinity;
  for (let index = from; index < to; index++) {
    if (keys[index] < least) least = keys[index];
    if (keys[index] > greatest) greatest = keys[index];
  }
  if (least === greatest) return;
  const scale = (to - from - 1) / (greatest - least);
  if (scale === 0 || scale === Infinity) {
    insertByKeys(keyed, from, to);
    return;
  }
  const ends = distribute(keyed, from, to, least, scale);
  let start = from;
  for (let digit = 0; digit < to - from; digit++) {
    const end = from + ends[digit];
    if (end - start > 1) sortByKeys(keyed, start, end);
    start = end;
  }
}

/** Making typed arrays for each short run would cost more than sorting it. */
let spare: Keyed = { slots: new Uint32Array(0), keys: new Float64Array(0) };

/** Orders a range by a digit that has as many values as it has slots, and returns where each digit's run ends in it. */
function distribute(
  { slots, keys }: Keyed,
  from: number,
  to: number,
  least: number,
  scale: number,
): number[] {
  const count = to - from;
  if (spare.slots.length < count) spare = { slots: new Uint32Array(count), keys: new Float64Array(count) };
  const { slots: unsortedSlots, keys: unsortedKeys } = spare;
  const ends = new Array<number>(count + 1).fill(0);
  for (let index = 0; index < count; index++) {
    const key = keys[from + index];
    unsortedSlots[index] = slots[from + index];
    unsortedKeys[index] = key;
    const digit = ((key - least) * scale) | 0;
    ends[digit + 1]++;
  }
  // Each count becomes the next run's start, and moves on to its end as the run fills.
  for (let digit = 1; digit <= count; digit++) ends[digit] += ends[digit - 1];
  for (let index = 0; index < count; index++) {
    const key = unsortedKeys[index];
    const digit = ((key - least) * scale) | 0;
    slots[from + ends[digit]] = unsortedSlots[index];
    keys[from + ends[digit]] = key;
    ends[digit]++;
  }
  return ends;
}

function insertByKeys({ slots, keys }: Keyed, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const slot = slots[next];
    const key = keys[next];
    let index = next;
    for (; index > from && keys[index - 1] > key; index--) {
      slots[index] = slots[index - 1];
      keys[index] = keys[index - 1];
    }
    slots[index] = slot;
    keys[index] = key;
  }
}

/** Sorts each run of equal keys among the first `count` slots. */
function sortTies({ slots, keys }: Keyed, count: number, compare: SlotComparator): void {
  let start = 0;
  for (let end = 1; end <= count; end++) {
    if (end < count && keys[end] === keys[start]) continue;
    if (end - start <= FEW_SLOTS) {
      insertionSort(slots, start, end, compare);
    } else {
      const run = slots.subarray(start, end);
      const tieBreaker = compare.tieBreaker?.(run);
      if (tieBreaker) sortBlock(run, tieBreaker);
      else sortByComparison(run, compare);
    }
    start = end;
  }
}

/** Sorts the slots after `sortedCount`, and moves each to its place among those before. */
function mergeUnkeyed(slots: Uint32Array, sortedCount: number, compare: SlotComparator): void {
  const unkeyed = slots.slice(sortedCount);
  sortByComparison(unkeyed, compare);
  let end = sortedCount;
  for (let index = unkeyed.length - 1; index >= 0; index--) {
    const place = findPlace(slots, 0, end, unkeyed[index], compare);
    slots.copyWithin(place + index + 1, place, end);
    slots[place + index] = unkeyed[index];
    end = place;
  }
}

/** Returns where a slot belongs in a sorted range. */
function findPlace(
  slots: Uint32Array,
  from: number,
  to: number,
  slot: number,
  compare: SlotComparator,
): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compare(slots[middle], slot) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Finds each place by bisection, because comparing text costs far more than moving slots. */
export function insertionSort(slots: Uint32Array, from: number, to: number, compare: SlotComparator): void {
  for (let next = from + 1; next < to; next++) {
    const slot = slots[next];
    const place = findPlace(slots, from, next, slot, compare);
    for (let index = next; index > place; index--) slots[index] = slots[index - 1];
    slots[place] = slot;
  }
}
