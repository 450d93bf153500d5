// How one total relates to others. The local engine and the SQL server both rest on these.
import { toExactNumber, toNumberKey, type ExactNumber } from './exact.ts';
import { toNumber } from './numbers.ts';
import { Sum, type Total } from './sum.ts';

export const SHOW_AS = [
  'percentOfTotal',
  'percentOfParent',
  'percentOfRow',
  'percentOfColumn',
  'runningTotal',
  'changeFromPrevious',
  'rank',
] as const;

/**
 * A way to show an aggregate of numbers in relation to others, over the rows that pass the filters. Leaf rows keep their own
 * values, and a blank aggregate stays blank.
 *
 * The shares are fractions, so 0.25 is a quarter. They are of the grand total, of the parent group, of a pivot row's total
 * and of a pivot column's total. A share of zero is blank.
 *
 * The other three compare a group with its siblings, within each pivot column, and are blank in the grand total. `rank` is 1
 * for the largest, and ties share a rank. `runningTotal` and `changeFromPrevious` follow the order on screen, so a sort by
 * one of them goes by the aggregate beneath.
 */
export type ShowAs = (typeof SHOW_AS)[number];

/** Which total a share is taken of. */
export interface Whole {
  /** The rows: all of them, those of the parent group, or those of the group itself. */
  rows: 'all' | 'parent' | 'own';
  /** Whether only those in the same pivot column count. */
  isInColumn: boolean;
}

/** The whole of each share. The other ways to show an aggregate compare a group with its siblings. */
export const WHOLES: Partial<Record<ShowAs, Whole>> = {
  percentOfTotal: { rows: 'all', isInColumn: false },
  percentOfParent: { rows: 'parent', isInColumn: true },
  percentOfRow: { rows: 'own', isInColumn: false },
  percentOfColumn: { rows: 'all', isInColumn: true },
};

/** The fraction that `part` is of `whole`. It is null if either is not a number, or if the whole is zero. */
export function shareOf(part: unknown, whole: unknown): number | null {
  const share = toNumber(part) / toNumber(whole);
  // Adding zero turns -0 into 0.
  return Number.isFinite(share) ? share + 0 : null;
}

/** `value - previous`, of the two as they are shown. It is null if either is not a finite number. */
export function changeOf(value: unknown, previous: unknown): Total | null {
  const after = toNumberKey(value);
  const before = toNumberKey(previous);
  if (!Number.isFinite(Number(after)) || !Number.isFinite(Number(before))) return null;
  const sum = new Sum();
  sum.add(after);
  sum.add(negate(before));
  return sum.total;
}

function negate(number: ExactNumber): ExactNumber {
  if (typeof number === 'number') return -number;
  return number.startsWith('-') ? number.slice(1) : `-${number}`;
}

/** A number of any kind without its sign, with all its digits. Anything else is returned as it is. */
export function withoutSign(value: unknown): unknown {
  if (typeof value === 'number') return Math.abs(value);
  if (typeof value === 'bigint') return value < 0n ? -value : value;
  return toNumber(value) < 0 ? negate(toExactNumber(value)) : value;
}
