import { isDeepEqual, isPlainObject, type PlainObject } from '../../../expressions/values/index.ts';
import type { Query } from './query.ts';

/** Whether two lists are pairwise the same. */
export function haveSameItems<Item>(
  a: readonly Item[],
  b: readonly Item[],
  isSame: (a: Item, b: Item) => boolean = Object.is,
): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}

/**
 * Whether two rows hold the same fields, apart from `ignoredField`. This runs for every row of a new array, so it is
 * shallow and allocates nothing. Instances of classes may hide state, so they compare by identity.
 */
export function isSameRow(a: unknown, b: unknown, ignoredField?: string): boolean {
  if (a === b) return true;
  if (!isPlainRow(a) || !isPlainRow(b)) return false;
  let unmatchedFields = 0;
  for (const field in a) {
    if (field === ignoredField) continue;
    if (!isSameField(a[field], b[field])) return false;
    if (a[field] === undefined && !(field in b)) return false;
    unmatchedFields++;
  }
  for (const field in b) {
    if (field !== ignoredField) unmatchedFields--;
  }
  return unmatchedFields === 0;
}

/** The first test is a short cut for nearly all rows. */
function isPlainRow(row: unknown): row is PlainObject {
  if (typeof row !== 'object' || row === null) return false;
  return Object.getPrototypeOf(row) === Object.prototype || isPlainObject(row);
}

function isSameField(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (a instanceof Date && isDeepEqual(a, b));
}

/** Deep equality for queries and their parts, in which whatever has a `meaning` compares by that alone. */
export function sameMeaning(a: unknown, b: unknown): boolean {
  return isDeepEqual(a, b, compareMeanings);
}

function compareMeanings(a: { meaning?: unknown }, b: { meaning?: unknown }): boolean | undefined {
  return Array.isArray(a.meaning) && Array.isArray(b.meaning)
    ? haveSameItems(a.meaning, b.meaning)
    : undefined;
}

/** Whether two queries put rows in the same order. */
export function haveSameSort<T>(a: Query<T>, b: Query<T>): boolean {
  return sameMeaning([a.sort, a.sortRows, a.locale], [b.sort, b.sortRows, b.locale]);
}
