/** A total order of slots: it never returns 0 for two different ones. */
export interface SlotComparator {
  (a: number, b: number): number;
  /**
   * Returns the first key of the order as one number for each slot, if its values allow: a slot with a lesser number
   * comes first. With `allowRanks`, they may be ranks among these slots, which mean nothing beside the numbers of
   * another call. They may be written to the start of `buffer`.
   */
  numericKeys?: (slots: Uint32Array, allowRanks: boolean, buffer?: Float64Array) => Float64Array | undefined;
  /** Returns a shorter comparator for slots whose numeric keys are all equal, if there is one. */
  tieBreaker?: () => SlotComparator | undefined;
}

const SHORT_RUN = 16;

/** Sorts slots without pausing: by radix, most significant digit first, for as many keys as are numeric. */
export function sortBlock(slots: Uint32Array, compare: SlotComparator): void {
  if (slots.length <= SHORT_RUN) {
    insertionSort(slots, 0, slots.length, compare);
    return;
  }
  const keys = compare.numericKeys?.(slots, true);
  if (!keys) {
    slots.sort(compare);
    return;
  }
  let least = Infinity;
  let greatest = -Infinity;
  for (let index = 0; index < keys.length; index++) {
    least = Math.min(least, keys[index]);
    greatest = Math.max(greatest, keys[index]);
  }
  const tieBreaker = least === greatest ? compare.tieBreaker?.() : undefined;
  const scale = (slots.length - 1) / (greatest - least);
  if (tieBreaker) sortBlock(slots, tieBreaker);
  else if (scale > 0 && scale < Infinity) sortRuns(slots, distribute(slots, keys, least, scale), compare);
  else slots.sort(compare);
}

/** Orders slots by a digit that has as many values as there are slots, and returns where each digit's run ends. */
function distribute(slots: Uint32Array, keys: Float64Array, least: number, scale: number): Uint32Array {
  const ends = new Uint32Array(slots.length + 1);
  for (let index = 0; index < keys.length; index++) {
    const digit = ((keys[index] - least) * scale) | 0;
    ends[digit + 1]++;
  }
  // Each count becomes the next run's start, and moves on to its end as the run fills.
  for (let digit = 1; digit < ends.length; digit++) ends[digit] += ends[digit - 1];
  const unsorted = slots.slice();
  for (let index = 0; index < keys.length; index++) {
    const digit = ((keys[index] - least) * scale) | 0;
    slots[ends[digit]] = unsorted[index];
    ends[digit]++;
  }
  return ends;
}

function sortRuns(slots: Uint32Array, ends: Uint32Array, compare: SlotComparator): void {
  let start = 0;
  for (let digit = 0; digit < ends.length; digit++) {
    const end = ends[digit];
    if (end - start > SHORT_RUN) sortBlock(slots.subarray(start, end), compare);
    else insertionSort(slots, start, end, compare);
    start = end;
  }
}

/** Finds each place by bisection, because comparing text costs far more than moving slots. */
export function insertionSort(slots: Uint32Array, from: number, to: number, compare: SlotComparator): void {
  for (let next = from + 1; next < to; next++) {
    const slot = slots[next];
    let low = from;
    let high = next;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(slots[middle], slot) < 0) low = middle + 1;
      else high = middle;
    }
    for (let index = next; index > low; index--) slots[index] = slots[index - 1];
    slots[low] = slot;
  }
}
