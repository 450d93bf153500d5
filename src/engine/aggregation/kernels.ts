import { isBlank, Sum, ValueMap, type DataType } from '../../../expressions/values/index.ts';
import { inChunks, type Task } from '../../base/index.ts';
import { groupIdentity } from '../model/group-id.ts';
import type { SlotComparator } from '../sorting/block-sort.ts';
import type { Vector } from '../storage/vector.ts';
import type { Values } from './leaf-cache.ts';

/** A total of doubles is exact while it has fewer units of its last decimal than this. */
const MAX_EXACT_UNITS = 1e15;

/**
 * Adds up the numbers among the values. `textDecimals` is that of their vector: short decimal text is held and added as
 * doubles, unless the total could outgrow a double. Then its digits are added exactly.
 */
export function* addUp(values: Values, textDecimals: number | undefined): Task<Sum> {
  const isTooLong =
    textDecimals !== undefined && (yield* magnitudeOf(values)) * 10 ** textDecimals >= MAX_EXACT_UNITS;
  const sum = new Sum();
  yield* inChunks(values.length, (from, to) => {
    if (values instanceof Float64Array && !isTooLong) sum.addDoubles(values, from, to);
    else addValues(sum, values, from, to, isTooLong);
  });
  return sum;
}

function addValues(sum: Sum, values: Values, from: number, to: number, asDigits: boolean): void {
  for (let index = from; index < to; index++) {
    const value = values[index];
    sum.add(asDigits && Number.isFinite(value) ? String(value) : value);
  }
}

function* magnitudeOf(values: Values): Task<number> {
  let magnitude = 0;
  yield* inChunks(values.length, (from, to) => {
    let part = 0;
    for (let index = from; index < to; index++) {
      const value = values[index];
      if (typeof value === 'number' && Number.isFinite(value)) part += Math.abs(value);
    }
    magnitude += part;
  });
  return magnitude;
}

/** Counts the values that are not blank. */
export function* countValues<T>(vector: Vector<T>, slots: Uint32Array): Task<number> {
  let count = 0;
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to; index++) {
      if (!isBlank(vector.get(slots[index]))) count++;
    }
  });
  return count;
}

/** Counts the groups that the values would form, apart from the blank one. */
export function* countDistinct<T>(
  vector: Vector<T>,
  slots: Uint32Array,
  type: DataType | undefined,
): Task<number> {
  const seen = new ValueMap<true>();
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const value = vector.get(slots[index]);
      if (!isBlank(value) && !seen.has(value)) seen.set(groupIdentity(value, type), true);
    }
  });
  return seen.size;
}

/** Returns the slot that sorts first. There must be one. */
export function* findFirst(slots: Uint32Array, compare: SlotComparator): Task<number> {
  let first = slots[0];
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to; index++) {
      if (compare(slots[index], first) < 0) first = slots[index];
    }
  });
  return first;
}
