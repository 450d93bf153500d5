import { isDeepEqual } from '../../expressions/values/index.ts';
import { isRecord, keysOf, valueAt } from '../data/index.ts';
import type { AdaptableState } from '../model/index.ts';
import { withoutCode } from './code.ts';

/** One difference from the defaults. */
export interface StateDiffEntry {
  /** What happened at the path. */
  op: 'add' | 'replace' | 'remove';
  /** The keys that lead to the place. Positions in a list are written as text. */
  path: string[];
  /** What is there now, unless it was removed. */
  value?: unknown;
}

/** The operations that, applied in order, turn `defaults` into `state`. Functions and components are left out. */
export function getStateDiff(defaults: AdaptableState, state: AdaptableState): StateDiffEntry[] {
  // The caller gets a copy, since `withoutCode` shares its results.
  return JSON.parse(JSON.stringify(diff(withoutCode(defaults), withoutCode(state), [])));
}

function diff(before: unknown, after: unknown, path: string[]): StateDiffEntry[] {
  if (isDeepEqual(before, after)) return [];
  if (after === undefined) return [{ op: 'remove', path }];
  if (isRecord(before) && isRecord(after)) {
    return keysOf(before, after).flatMap((key) =>
      diff(valueAt(before, key), valueAt(after, key), [...path, key]),
    );
  }
  if (Array.isArray(before) && Array.isArray(after) && after.length >= before.length) {
    return after.flatMap((item, index) => diff(before[index], item, [...path, String(index)]));
  }
  return [{ op: before === undefined ? 'add' : 'replace', path, value: after }];
}
