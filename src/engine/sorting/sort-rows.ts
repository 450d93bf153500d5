import { drain } from '../../base/index.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import type { SortKey } from '../model/query.ts';
import { VectorSet } from '../storage/vector-set.ts';
import { fillVectors } from '../storage/vector.ts';
import { byPosition, bySortKeys } from './comparators.ts';
import { SortedList } from './sorted-list.ts';

/** Returns a sorted copy of the rows, in the order that a source would give them. */
export function sortRows<T>(rows: readonly T[], keys: readonly SortKey<T>[], locale?: string): T[] {
  const vectors = new VectorSet<T>({ rows });
  const compare = bySortKeys(vectors, { sort: keys, locale }, new CallbackErrors('Sorting'), byPosition());
  const list = new SortedList(rows.length, compare, false);
  drain(fillVectors(vectors.all));
  drain(list.sortRange());
  return Array.from(list.snapshot(), (slot) => rows[slot]);
}
