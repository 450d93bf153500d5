import { isBlank, ValueMap } from '../../../expressions/values/index.ts';
import { SortedList } from '../sorting/sorted-list.ts';
import { shouldYield, inChunks, type Task } from '../../base/index.ts';
import { fillVectors, type Vector } from '../storage/vector.ts';

/** The key of the group that a value belongs to. */
export const groupKey = (value: unknown): unknown => (isBlank(value) ? null : value);

/** Splits a list by the values of a vector, keeping its order. It gives up, with undefined, past `limit` parts. */
export function* partition<T, Part>(
  list: SortedList,
  vector: Vector<T>,
  makePart: (key: unknown, list: SortedList) => Part,
  limit = Infinity,
): Task<ValueMap<Part> | undefined> {
  if (!vector.full) yield* fillVectors([vector]);
  const { sorted, compare } = list;
  const slots = list.snapshot();
  const codeByKey = new ValueMap<number>();
  const codes = new Uint32Array(slots.length);
  const keys: unknown[] = [];
  const ends: number[] = [];
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const value = vector.get(slots[index]);
      let code = codeByKey.get(value);
      if (code === undefined) {
        codeByKey.set(value, (code = keys.push(groupKey(value)) - 1));
        ends.push(0);
      }
      codes[index] = code;
      ends[code]++;
    }
    return keys.length > limit;
  });
  if (keys.length > limit) return undefined;

  // Each count becomes the part's start, and moves on to its end as the part fills.
  for (let code = 0, start = 0; code < ends.length; code++) [ends[code], start] = [start, start + ends[code]];
  const arranged = new Uint32Array(slots.length);
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to; index++) arranged[ends[codes[index]]++] = slots[index];
  });
  const parts = new ValueMap<Part>();
  for (let code = 0; code < keys.length; code++) {
    const own = arranged.subarray(code ? ends[code - 1] : 0, ends[code]);
    parts.set(keys[code], makePart(keys[code], new SortedList(own, compare, sorted)));
    if (shouldYield(4)) yield;
  }
  return parts;
}
