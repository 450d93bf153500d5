import type { Task } from '../../base/index.ts';
import type { Row, Totals } from '../model/row.ts';
import type { PivotKey } from '../model/source.ts';

/** What stands at one displayed position. It is cheap to make, and the row object is made from it on demand. */
export interface Place<T> {
  /** Undefined for a group. */
  data: T | undefined;
  /** All else that the row is made from. While this and the data are the same, the old row object is reused. */
  signature: unknown[];
  makeRow(): Row<T>;
}

/** The figures of a source that are published together with its rows. */
export interface ViewStats {
  count: number;
  leafCounts: { total: number; filtered: number };
  pivotKeys: readonly PivotKey[];
  openDepth: number;
  totals: Totals;
}

/** Displayed rows whose number is known, though their order may be worked out only in part. */
export interface View<T> {
  stats(): ViewStats;
  /** Works out the places from `start` up to `end`, all of which exist. */
  prepare(start: number, end: number): Task;
  /** Returns undefined until that place is worked out. */
  place(index: number): Place<T> | undefined;
}

/** Returns the index of the last of `count` ascending offsets that is at most `target`, or 0 if there is none. */
export function findLastAtMost(count: number, offsetAt: (index: number) => number, target: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (offsetAt(middle) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}
