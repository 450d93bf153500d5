import { isBlank } from '../../../expressions/values/index.ts';
import type { Vector } from '../storage/vector.ts';
import type { SlotComparator } from './block-sort.ts';
import { getTextKeys, type TextKeys } from './text-keys.ts';

/** Texts that are still equal after this many keys go to the collator. */
const MAX_TEXT_KEYS = 8;

/** The built-in order of one vector. */
export interface VectorOrder<T> {
  vector: Vector<T>;
  dir: 1 | -1;
  locale: string | undefined;
  compareValues: (a: unknown, b: unknown) => number;
  /** Compares by the vector, and then by `tie`. */
  compareSlots: SlotComparator;
  tie: SlotComparator;
}

/** Returns `compareSlots` with numeric keys: the vector's numbers, or keys of its texts, whichever it is found to hold. */
export function withNumericKeys<T>(order: VectorOrder<T>): SlotComparator {
  const { vector, compareSlots: compare } = order;
  let holdsText: boolean | undefined;
  compare.numericKeys = (slots, use, buffer) => {
    holdsText ??= startsWithText(vector, slots);
    const keys = buffer && buffer.length >= slots.length ? buffer : new Float64Array(slots.length);
    if (!holdsText) readNumbers(order, slots, keys);
    else if (use === 'firstRows') readFirstLetters(order, slots, keys);
    else readFirstTextKeys(order, slots, keys);
    const needsRanks = use === 'block' && !vector.hasOnlyDoubles && isMostlyNaN(keys, slots.length);
    return needsRanks ? rankValues(order, slots) : keys;
  };
  compare.tieBreaker = (slots) => {
    if (vector.hasOnlyDoubles || haveOneValue(vector, slots)) return order.tie;
    // The tie may be one of ranks, which says nothing about where in the texts to go on.
    const firstKeys = holdsText ? compare.numericKeys?.(slots, 'partition') : undefined;
    return firstKeys?.every((key) => key === firstKeys[0]) ? byLaterText(order, 1) : undefined;
  };
  return compare;
}

/** Whether the first value that is not blank is text. Undefined if all are blank. */
function startsWithText<T>(vector: Vector<T>, slots: Uint32Array): boolean | undefined {
  const slot = slots.find((candidate) => !isBlank(vector.get(candidate)));
  return slot === undefined ? undefined : !vector.type && typeof vector.get(slot) === 'string';
}

function readNumbers<T>({ vector, dir }: VectorOrder<T>, slots: Uint32Array, keys: Float64Array): void {
  const { numbers, others } = vector;
  for (let index = 0; index < slots.length; index++) keys[index] = dir * numbers[slots[index]];
  if (!others) return;
  for (let index = 0; index < slots.length; index++) {
    if (others[slots[index]] !== undefined) keys[index] = NaN;
  }
}

function toTextKey(textKeys: TextKeys, value: unknown, offset: number, length?: number): number {
  return typeof value === 'string' && value.length > 0 ? textKeys.keyOf(value, offset, length) : NaN;
}

function readFirstLetters<T>(order: VectorOrder<T>, slots: Uint32Array, keys: Float64Array): void {
  const { vector, dir } = order;
  const textKeys = getTextKeys(order.locale);
  for (let index = 0; index < slots.length; index++) {
    keys[index] = dir * toTextKey(textKeys, vector.others?.[slots[index]], 0, 1);
  }
}

/** A sort reads these once for each level of its partitions, so the vector keeps them. */
function readFirstTextKeys<T>(order: VectorOrder<T>, slots: Uint32Array, keys: Float64Array): void {
  const { vector, dir } = order;
  const textKeys = getTextKeys(order.locale);
  const kept = vector.getDerivedNumbers(textKeys);
  // A loop that only fetches lets the processor wait for many places in memory at once.
  for (let index = 0; index < slots.length; index++) keys[index] = dir * kept[slots[index]];
  for (let index = 0; index < slots.length; index++) {
    if (keys[index] !== 0) continue;
    const slot = slots[index];
    kept[slot] = toTextKey(textKeys, vector.others?.[slot], 0);
    keys[index] = dir * kept[slot];
  }
}

/** The comparator of texts whose first `keyCount` keys are equal. */
function byLaterText<T>(order: VectorOrder<T>, keyCount: number): SlotComparator {
  const { vector, dir, compareSlots } = order;
  const textKeys = getTextKeys(order.locale);
  const offset = keyCount * textKeys.length;
  const compare: SlotComparator = (a, b) => compareSlots(a, b);
  compare.numericKeys = (slots) => {
    const keys = new Float64Array(slots.length);
    // Their first keys were valid, so all are texts. As above, the first loop only fetches.
    const texts = vector.others as string[];
    for (let index = 0; index < slots.length; index++) keys[index] = texts[slots[index]].length - offset;
    for (let index = 0; index < slots.length; index++) {
      keys[index] = keys[index] > 0 ? dir * textKeys.keyOf(texts[slots[index]], offset) : 0;
    }
    return keys;
  };
  compare.tieBreaker = (slots) => {
    if (haveOneValue(vector, slots)) return order.tie;
    const haveEnded = String(vector.get(slots[0])).length <= offset;
    return haveEnded || keyCount === MAX_TEXT_KEYS ? undefined : byLaterText(order, keyCount + 1);
  };
  return compare;
}

function haveOneValue<T>(vector: Vector<T>, slots: Uint32Array): boolean {
  const first = vector.get(slots[0]);
  for (let index = 1; index < slots.length; index++) {
    if (vector.get(slots[index]) !== first) return false;
  }
  return true;
}

function isMostlyNaN(keys: Float64Array, count: number): boolean {
  let nanCount = 0;
  for (let index = 0; index < count; index++) {
    if (Number.isNaN(keys[index])) nanCount++;
  }
  return nanCount > count / 2;
}

/** Returns the rank of each slot's value among those of all these slots, if at most one in eight is distinct. */
function rankValues<T>(
  { vector, compareValues }: VectorOrder<T>,
  slots: Uint32Array,
): Float64Array | undefined {
  const ranks = new Map<unknown, number>();
  for (let index = 0; index < slots.length; index++) {
    ranks.set(vector.get(slots[index]), 0);
    if (ranks.size > slots.length >> 3) return undefined;
  }
  const values = [...ranks.keys()].sort(compareValues);
  let rank = 0;
  for (let index = 1; index < values.length; index++) {
    if (compareValues(values[index - 1], values[index]) !== 0) rank = index;
    ranks.set(values[index], rank);
  }
  const keys = new Float64Array(slots.length);
  for (let index = 0; index < slots.length; index++) keys[index] = ranks.get(vector.get(slots[index])) ?? 0;
  return keys;
}
