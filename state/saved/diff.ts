import { entryOf, isEqual, isPlain, keysOf } from '../model/data.ts';
import type { AdaptableState } from '../types/index.ts';
import { withoutCode } from './code.ts';

/** One difference from the defaults. Positions in a list are written as text. */
export interface StateDiffEntry {
  op: 'add' | 'replace' | 'remove';
  path: string[];
  value?: unknown;
}

/** The operations that, applied in order, turn `defaults` into `state`. Functions and components are left out. */
export function getStateDiff(defaults: AdaptableState, state: AdaptableState): StateDiffEntry[] {
  return diff(withoutCode(defaults), withoutCode(state), []);
}

function diff(before: unknown, after: unknown, path: string[]): StateDiffEntry[] {
  if (isEqual(before, after)) return [];
  if (after === undefined) return [{ op: 'remove', path }];
  if (isPlain(before) && isPlain(after)) {
    return keysOf(before, after).flatMap((key) =>
      diff(entryOf(before, key), entryOf(after, key), [...path, key]),
    );
  }
  if (Array.isArray(before) && Array.isArray(after) && after.length >= before.length) {
    return after.flatMap((item, index) => diff(before[index], item, [...path, String(index)]));
  }
  return [{ op: before === undefined ? 'add' : 'replace', path, value: after }];
}
