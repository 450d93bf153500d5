import type { DataType } from '../../../expressions/values/index.ts';
import { inChunks, type Task } from '../../base/index.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import { VectorSet } from '../storage/vector-set.ts';
import { fillVectors } from '../storage/vector.ts';
import type { SlotComparator } from './block-sort.ts';
import { bySortKeys } from './comparators.ts';
import { SortedList } from './sorted-list.ts';

/** What stands for a value. Two values are the same if their keys are identical. */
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
}

/** A larger Map is slow, and stalls when it grows. Past this size, the sort brings equal keys together instead. */
const MAX_MAPPED_KEYS = 50_000;

/** Returns the distinct keys of the rows, in ascending order. */
export function* countDistinctKeys<T>(rows: readonly T[], options: DistinctKeyOptions<T>): Task<KeyCount[]> {
  const counts = yield* countKeys(rows, options);
  const vectors = new VectorSet({ rows: counts });
  const sort = [{ value: 'key', dir: 1 as const, type: options.dataType }];
  const errors = new CallbackErrors('Sorting');
  const compare = bySortKeys(vectors, { sort, locale: options.locale }, errors, bySpelling(counts));
  yield* fillVectors(vectors.all);
  const order = new SortedList(counts.length, compare, false);
  yield* order.sortRange();

  const distinct: KeyCount[] = [];
  yield* inChunks(counts.length, (from, to) => {
    // Fetching first lets the processor wait for many places in memory at once.
    const chunk = Array.from({ length: to - from }, (_, index) => counts[order.at(from + index)]);
    for (const next of chunk) {
      const last = distinct.at(-1);
      if (last?.key === next.key) last.count += next.count;
      else distinct.push(next);
    }
  });
  return distinct;
}

/** If there are many keys, one may be listed several times. */
function* countKeys<T>(rows: readonly T[], { getKey, limit }: DistinctKeyOptions<T>): Task<KeyCount[]> {
  const counts: KeyCount[] = [];
  const byKey = new Map<DistinctKey, KeyCount>();
  const add = (key: DistinctKey): void => {
    const isMapped = limit !== undefined || byKey.size < MAX_MAPPED_KEYS;
    const known = isMapped ? byKey.get(key) : undefined;
    if (known) {
      known.count++;
      return;
    }
    const first = { key, count: 1 };
    counts.push(first);
    if (isMapped) byKey.set(key, first);
  };
  const isEnough = (): boolean => limit !== undefined && counts.length >= limit;
  yield* inChunks(rows.length, (from, to) => {
    for (let index = from; index < to && !isEnough(); index++) {
      const key = getKey(rows[index]);
      if (Array.isArray(key)) key.forEach(add);
      else add(key);
    }
    return isEnough();
  });
  return counts;
}

/** Keeps identical keys together among those that sort as equal, such as two spellings of one accent. */
function bySpelling(counts: readonly KeyCount[]): SlotComparator {
  const compare: SlotComparator = (a, b) => {
    const left = String(counts[a].key);
    const right = String(counts[b].key);
    if (left === right) return a - b;
    return left < right ? -1 : 1;
  };
  // It has no keys of its own, but it is quick enough to follow those that do.
  compare.numericKeys = () => undefined;
  return compare;
}
