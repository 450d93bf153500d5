import {
  isBlank,
  sameValue,
  shareOf,
  Sum,
  toNumber,
  ValueMap,
  type DataType,
} from '../../../expressions/values/index.ts';
import { inChunks, type Task } from '../../base/index.ts';
import { groupIdentity } from '../model/group-id.ts';
import type { SlotComparator } from '../sorting/block-sort.ts';
import { SortedList } from '../sorting/sorted-list.ts';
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

/** The middle number, or the mean of the middle two. Only the middle of the order is worked out. */
export function* findMedian(values: Values): Task<number | null> {
  const numbers = new Float64Array(values.length);
  let count = 0;
  yield* inChunks(values.length, (from, to) => {
    for (let index = from; index < to; index++) {
      numbers[count] = toNumber(values[index]);
      if (!Number.isNaN(numbers[count])) count++;
    }
  });
  if (count === 0) return null;
  const order = new SortedList(count, (a, b) => numbers[a] - numbers[b] || a - b, false);
  const lower = (count - 1) >> 1;
  const upper = count >> 1;
  yield* order.sortRange(lower, upper + 1);
  const middle = new Sum();
  middle.add(numbers[order.at(lower)]);
  middle.add(numbers[order.at(upper)]);
  return middle.mean;
}

/** The mean of the rows that have both a value and a weight. It is null if their weights add up to zero. */
export function* findWeightedMean<T>(
  values: Vector<T>,
  weights: Vector<T>,
  slots: Uint32Array,
): Task<number | null> {
  const weightedSum = new Sum();
  const weightSum = new Sum();
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const weight = toNumber(weights.get(slots[index]));
      const weighted = toNumber(values.get(slots[index])) * weight;
      if (Number.isNaN(weighted)) continue;
      weightedSum.addDouble(weighted);
      weightSum.addDouble(weight);
    }
  });
  return shareOf(weightedSum.total, weightSum.total);
}

/** Returns the first slot by `compare` that has a value, if all that have one would form one group. Otherwise it is -1. */
export function* findOnly<T>(
  vector: Vector<T>,
  slots: Uint32Array,
  type: DataType | undefined,
  compare: SlotComparator,
): Task<number> {
  let first = -1;
  let doAllAgree = true;
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to && doAllAgree; index++) {
      const slot = slots[index];
      const value = vector.get(slot);
      if (isBlank(value)) continue;
      const known = first < 0 ? value : vector.get(first);
      doAllAgree = value === known || sameValue(groupIdentity(value, type), groupIdentity(known, type));
      if (first < 0 || compare(slot, first) < 0) first = slot;
    }
    return !doAllAgree;
  });
  return doAllAgree ? first : -1;
}
