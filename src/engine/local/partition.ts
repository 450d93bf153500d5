import { ValueMap, type DataType } from '../../../expressions/values/index.ts';
import { inChunks, shouldYield, type Task } from '../../base/index.ts';
import { groupIdentity, toGroupKey } from '../model/group-id.ts';
import { SortedList } from '../sorting/sorted-list.ts';
import { fillVectors, type Vector } from '../storage/vector.ts';

/** The slots of a list that share a key. */
export interface Part {
  /** The value of the first of them. */
  key: unknown;
  identity: unknown;
  list: SortedList;
}

/** Splits a list by the values of a vector, keeping its order. Past `limit` parts it gives up, and returns undefined. */
export function* partition<T>(
  list: SortedList,
  vector: Vector<T>,
  type: DataType | undefined,
  limit = Infinity,
): Task<Part[] | undefined> {
  if (!vector.isFull) yield* fillVectors([vector]);
  const { isSorted, compare } = list;
  const slots = list.snapshot();
  const keys: unknown[] = [];
  const identities: unknown[] = [];
  const sizes: number[] = [];
  // Values are entered beside their identities, so an identity is worked out once for each distinct value.
  const codeByValue = new ValueMap<number>();
  const addValue = (value: unknown): number => {
    const identity = groupIdentity(value, type);
    const code = identity === value ? keys.length : (codeByValue.get(identity) ?? keys.length);
    if (code === keys.length) {
      keys.push(toGroupKey(value));
      identities.push(identity);
      sizes.push(0);
    }
    codeByValue.set(value, code);
    if (identity !== value) codeByValue.set(identity, code);
    return code;
  };

  const codes = new Uint32Array(slots.length);
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const value = vector.get(slots[index]);
      const code = codeByValue.get(value) ?? addValue(value);
      codes[index] = code;
      sizes[code]++;
    }
    return keys.length > limit;
  });
  if (keys.length > limit) return undefined;

  const arranged = yield* sortByCode(slots, codes, sizes);
  const parts: Part[] = [];
  let start = 0;
  for (let code = 0; code < keys.length; code++) {
    const members = arranged.subarray(start, start + sizes[code]);
    parts.push({
      key: keys[code],
      identity: identities[code],
      list: new SortedList(members, compare, isSorted),
    });
    start += sizes[code];
    if (shouldYield(2)) yield;
  }
  return parts;
}

/** A counting sort, which keeps the order of the slots that have the same code. */
function* sortByCode(slots: Uint32Array, codes: Uint32Array, sizes: readonly number[]): Task<Uint32Array> {
  const nextIndexes = new Uint32Array(sizes.length);
  for (let code = 1; code < sizes.length; code++) nextIndexes[code] = nextIndexes[code - 1] + sizes[code - 1];
  const arranged = new Uint32Array(slots.length);
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const code = codes[index];
      arranged[nextIndexes[code]] = slots[index];
      nextIndexes[code]++;
    }
  });
  return arranged;
}
