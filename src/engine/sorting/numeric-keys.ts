import { isBlank } from '../../../expressions/values/index.ts';
import type { Vector } from '../storage/vector.ts';
import type { SlotComparator } from './block-sort.ts';
import { getTextKeys, isDefaultLocale } from './text-keys.ts';

/** Texts that are still equal after this many keys go to the collator. */
const MAX_TEXT_KEYS = 8;
/** Finding out whether slots all have one value cannot pause, so it is done for no more than this many. */
const MAX_COMPARED_VALUES = 2 ** 15;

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

/** Returns `compareSlots` with keys: the vector's numbers, or keys of its texts, whichever it is found to hold. */
export function withNumericKeys<T>(order: VectorOrder<T>): SlotComparator {
  const { vector, compareSlots: compare } = order;
  /** The first value found that is not blank. Until there is one, no slot has a key of either kind. */
  let sample: unknown;
  const holdsText = (): boolean => !vector.type && typeof sample === 'string';
  compare.isBuiltIn = true;
  compare.readKeys = (slots, keys) => {
    sample ??= findValue(vector, slots);
    if (holdsText()) readTextKeys(order, slots, keys, 0);
    else readNumbers(order, slots, keys);
  };
  compare.readRoughKeys = (slots, keys) => {
    sample ??= findValue(vector, slots);
    if (!holdsText()) readNumbers(order, slots, keys);
    else if (isQuickToCompare(String(sample), order.locale)) keys.fill(NaN);
    else readTextKeys(order, slots, keys, 0, 1);
  };
  compare.tieBreaker = (slots) => {
    if (!holdsText() && vector.exactNumbers === undefined) return order.tie;
    return breakTie(order, slots, () => (holdsText() ? byLaterText(order, 1) : undefined));
  };
  compare.byRanks = (slots) => byRanks(order, slots);
  return compare;
}

function findValue<T>(vector: Vector<T>, slots: Uint32Array): unknown {
  const slot = slots.find((candidate) => !isBlank(vector.get(candidate)));
  return slot === undefined ? undefined : vector.get(slot);
}

/** `localeCompare` tells most ASCII texts apart by their first letters, in less time than a key of those takes. */
function isQuickToCompare(text: string, locale: string | undefined): boolean {
  return text.charCodeAt(0) < 0x80 && isDefaultLocale(locale);
}

function readNumbers<T>({ vector, dir }: VectorOrder<T>, slots: Uint32Array, keys: Float64Array): void {
  const { numbers, others } = vector;
  for (let index = 0; index < slots.length; index++) keys[index] = dir * numbers[slots[index]];
  if (!others) return;
  for (let index = 0; index < slots.length; index++) {
    if (others[slots[index]] !== undefined) keys[index] = NaN;
  }
}

/** Reads the keys of a few letters of each text. What is not text, or is blank, gets no key. */
function readTextKeys<T>(
  { vector, dir, locale }: VectorOrder<T>,
  slots: Uint32Array,
  keys: Float64Array,
  offset: number,
  letterCount?: number,
): void {
  const { others = [] } = vector;
  const textKeys = getTextKeys(locale);
  const length = letterCount ?? textKeys.length;
  // A loop that only fetches lets the processor wait for many places in memory at once.
  for (let index = 0; index < slots.length; index++) {
    const value = others[slots[index]];
    keys[index] = typeof value === 'string' && value.length > 0 ? 0 : NaN;
  }
  for (let index = 0; index < slots.length; index++) {
    if (keys[index] !== 0) continue;
    textKeys.writeKey(others[slots[index]] as string, offset, length, keys, index);
    keys[index] *= dir;
  }
}

/** The comparator of texts whose first `keyCount` keys are equal. */
function byLaterText<T>(order: VectorOrder<T>, keyCount: number): SlotComparator {
  const { vector, compareSlots } = order;
  const offset = keyCount * getTextKeys(order.locale).length;
  const compare: SlotComparator = (a, b) => compareSlots(a, b);
  compare.isBuiltIn = true;
  compare.readKeys = (slots, keys) => readTextKeys(order, slots, keys, offset);
  compare.tieBreaker = (slots) =>
    breakTie(order, slots, () => {
      const haveEnded = String(vector.get(slots[0])).length <= offset;
      return haveEnded || keyCount === MAX_TEXT_KEYS ? undefined : byLaterText(order, keyCount + 1);
    });
  return compare;
}

/** Slots that all have one value are ordered by what follows the vector, and others by `ifDifferent`. */
function breakTie<T>(
  { vector, tie }: VectorOrder<T>,
  slots: Uint32Array,
  ifDifferent: () => SlotComparator | undefined,
): SlotComparator | undefined {
  const first = vector.get(slots[0]);
  const count = Math.min(slots.length, MAX_COMPARED_VALUES);
  for (let index = 1; index < count; index++) {
    if (vector.get(slots[index]) !== first) return ifDifferent();
  }
  return count === slots.length ? tie : undefined;
}

/** Keys these slots by the ranks of their values, if at most one in eight is distinct. */
function byRanks<T>(order: VectorOrder<T>, slots: Uint32Array): SlotComparator | undefined {
  const { vector, compareValues, compareSlots } = order;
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
  const compare: SlotComparator = (a, b) => compareSlots(a, b);
  compare.readKeys = (ranked, keys) => {
    for (let index = 0; index < ranked.length; index++)
      keys[index] = ranks.get(vector.get(ranked[index])) ?? 0;
  };
  compare.tieBreaker = () => order.tie;
  return compare;
}
