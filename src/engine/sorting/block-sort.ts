/** A total order of slots: never 0 for two different ones. */
export interface Compare {
  (a: number, b: number): number;
  /**
   * The first key of the order as numbers, one for each slot, if its values allow: a slot with a lesser number comes first.
   * With `ranked`, they may be ranks among these slots, which mean nothing beside the numbers of another call.
   * They may be written to the start of `room`.
   */
  measure?: (slots: Uint32Array, ranked: boolean, room?: Float64Array) => Float64Array | undefined;
  /** Orders the slots whose numbers are equal. */
  tie?: Compare;
}

const SHORT_RUN = 16;

/** Sorts slots in one go: by radix, most significant digit first, for as many keys as can be measured. */
export function sortBlock(slots: Uint32Array, compare: Compare): void {
  if (slots.length <= SHORT_RUN) return insertionSort(slots, 0, slots.length, compare);
  const keys = compare.measure?.(slots, true);
  if (!keys) return void slots.sort(compare);
  let [least, greatest] = [Infinity, -Infinity];
  for (let index = 0; index < keys.length; index++) {
    least = Math.min(least, keys[index]);
    greatest = Math.max(greatest, keys[index]);
  }
  if (least === greatest && compare.tie) return sortBlock(slots, compare.tie);
  const scale = (slots.length - 1) / (greatest - least);
  if (!(scale > 0 && scale < Infinity)) return void slots.sort(compare);

  const ends = distribute(slots, keys, least, scale);
  for (let digit = 0, start = 0; digit < ends.length; start = ends[digit++]) {
    if (ends[digit] - start > SHORT_RUN) sortBlock(slots.subarray(start, ends[digit]), compare);
    else insertionSort(slots, start, ends[digit], compare);
  }
}

/** Orders slots by a digit that has as many values as there are slots, and returns where each digit's run ends. */
function distribute(slots: Uint32Array, keys: Float64Array, least: number, scale: number): Uint32Array {
  const ends = new Uint32Array(slots.length + 1);
  for (let index = 0; index < keys.length; index++) ends[(((keys[index] - least) * scale) | 0) + 1]++;
  // Each count becomes the next run's start, and moves on to its end as the run fills.
  for (let digit = 1; digit < ends.length; digit++) ends[digit] += ends[digit - 1];
  const given = slots.slice();
  for (let index = 0; index < keys.length; index++)
    slots[ends[((keys[index] - least) * scale) | 0]++] = given[index];
  return ends;
}

/** Finds each place by bisection: comparing text costs far more than moving slots. */
export function insertionSort(slots: Uint32Array, from: number, to: number, compare: Compare): void {
  for (let next = from + 1; next < to; next++) {
    const slot = slots[next];
    let low = from;
    for (let high = next; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(slots[middle], slot) < 0) low = middle + 1;
      else high = middle;
    }
    for (let index = next; index > low; index--) slots[index] = slots[index - 1];
    slots[low] = slot;
  }
}
