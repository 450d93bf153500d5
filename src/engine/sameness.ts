import type { Query } from './query.ts';

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Whether two lists are pairwise the same. */
export function sameItems<I>(
  a: readonly I[],
  b: readonly I[],
  same: (a: I, b: I) => boolean = Object.is,
): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

function sameScalar(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (a instanceof Date && b instanceof Date && Object.is(a.getTime(), b.getTime()));
}

/** Whether two rows hold the same fields, `except` one. Instances of classes may hide state, so they compare by identity. */
export function sameRow(a: unknown, b: unknown, except?: string): boolean {
  if (a === b) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  let fields = 0;
  for (const field in a) {
    if (field === except) continue;
    if (!sameScalar(a[field], b[field]) || (a[field] === undefined && !(field in b))) return false;
    fields++;
  }
  for (const field in b) if (field !== except) fields--;
  return fields === 0;
}

/** Compares plain objects and arrays by content, and functions by identity. Whatever has a `meaning` compares by that. */
export function sameMeaning(a: unknown, b: unknown): boolean {
  if (sameScalar(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b)) return sameItems(a, b, sameMeaning);
  if (!isPlain(a) || !isPlain(b)) return false;
  if (Array.isArray(a.meaning) && Array.isArray(b.meaning)) return sameItems(a.meaning, b.meaning);
  return Object.keys({ ...a, ...b }).every((field) => sameMeaning(a[field], b[field]));
}

/** Whether two queries put rows in the same order. */
export function sameSort<T>(a: Query<T>, b: Query<T>): boolean {
  return sameMeaning([a.sort, a.sortRows, a.locale], [b.sort, b.sortRows, b.locale]);
}
