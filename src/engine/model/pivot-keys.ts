import { sameValue } from '../../../expressions/values/index.ts';
import { haveSameItems } from './equality.ts';
import type { PivotKey } from './source.ts';

/** The most combinations of keys that a pivot makes columns for. */
export const MAX_PIVOT_KEYS = 2000;

/** The keys where there is no pivot, or one past the limit. */
export const NO_PIVOT_KEYS: readonly PivotKey[] = [];

/** Whether two pivots have the same columns. */
export function haveSamePivotKeys(a: readonly PivotKey[], b: readonly PivotKey[]): boolean {
  return a === b || haveSameItems(a, b, isSamePivotKey);
}

function isSamePivotKey(a: PivotKey, b: PivotKey): boolean {
  return sameValue(a.key, b.key) && haveSamePivotKeys(a.children, b.children);
}

/** The problem of a pivot past the limit. `cause` completes the sentence. */
export function tooManyPivotKeys(cause: string): string {
  return `A pivot has at most ${MAX_PIVOT_KEYS} column keys, and ${cause}. Filter the rows, or pivot by another field.`;
}
