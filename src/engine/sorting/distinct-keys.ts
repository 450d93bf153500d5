import type { DataType } from '../../../expressions/values/index.ts';
import { inChunks, pace, type Task } from '../../base/index.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import { Dictionary } from '../storage/dictionary.ts';
import { VectorSet } from '../storage/vector-set.ts';
import { fillVectors } from '../storage/vector.ts';
import { byPosition, bySortKeys } from './comparators.ts';
import { SortedList } from './sorted-list.ts';

/** What stands for a value. Two values are the same if their keys are identical, or both blank. */
export type DistinctKey = string | number | boolean | null;

/** A key, and the number of rows that have it. */
export interface KeyCount {
  /** The key, as `getKey` gave it. */
  key: DistinctKey;
  /** The number of rows. */
  count: number;
}

/** How the keys of rows are read and ordered. */
export interface DistinctKeyOptions<T> {
  /** Returns a row's key, or several if the row counts under each of them. */
  getKey: (data: T) => DistinctKey | DistinctKey[];
  /** Orders the keys as a column of this type would. Blanks are last. */
  dataType?: DataType;
  /** The locale that text is sorted in. @default the runtime's */
  locale?: string;
  /** No more rows are read once this many keys are found. @default Infinity */
  limit?: number;
  /** If there are many keys, this gets the first hundred, and the number of all, while the rest are being sorted. */
  onFirstKeys?: (first: KeyCount[], total: number) => void;
}

const FIRST_KEYS = 100;

/** Distinct keys in the order that they were met, and the number of rows of each. */
interface Tally {
  keys: readonly DistinctKey[];
  counts: readonly number[];
}

/** Returns the distinct keys of the rows, in ascending order. */
export function* countDistinctKeys<T>(rows: readonly T[], options: DistinctKeyOptions<T>): Task<KeyCount[]> {
  const { keys, counts } = yield* countKeys(rows, options);
  const vectors = new VectorSet({ rows: keys });
  const sort = [{ value: (key: DistinctKey) => key, dir: 1 as const, type: options.dataType }];
  const compare = bySortKeys(
    vectors,
    { sort, locale: options.locale },
    new CallbackErrors('Sorting'),
    byPosition(),
  );
  yield* fillVectors(vectors.all);
  const order = new SortedList(keys.length, compare, false);

  function* listFirst(length: number): Task<KeyCount[]> {
    yield* order.sortRange(0, length);
    const list = new Array<KeyCount>(length);
    yield* inChunks(length, (from, to) => {
      for (let index = from; index < to; index++) {
        const code = order.at(index);
        list[index] = { key: keys[code], count: counts[code] };
      }
    });
    return list;
  }

  if (options.onFirstKeys && keys.length > FIRST_KEYS + pace.smallData) {
    options.onFirstKeys(yield* listFirst(FIRST_KEYS), keys.length);
  }
  return yield* listFirst(keys.length);
}

function* countKeys<T>(rows: readonly T[], { getKey, limit = Infinity }: DistinctKeyOptions<T>): Task<Tally> {
  const dictionary = new Dictionary(Math.min(rows.length, limit));
  const counts: number[] = [];
  const add = (key: DistinctKey): void => {
    const code = dictionary.encode(key);
    if (code === counts.length) counts.push(1);
    else counts[code]++;
  };
  yield* inChunks(rows.length, (from, to) => {
    for (let index = from; index < to && counts.length < limit; index++) {
      const key = getKey(rows[index]);
      if (Array.isArray(key)) key.forEach(add);
      else add(key);
    }
    return counts.length >= limit;
  });
  return { keys: dictionary.values as DistinctKey[], counts };
}
