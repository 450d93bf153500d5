import { isBlank } from './blank.ts';
import { toTime } from './dates.ts';
import { toText } from './display.ts';
import { orderNumbers } from './exact.ts';
import { decimalTextOf, toNumber } from './numbers.ts';
import type { DataType } from './type.ts';

const KINDS: readonly DataType[] = ['number', 'date', 'boolean', 'text', 'array'];

/** The tier of blanks, after every other. */
export const BLANK_TIER = KINDS.length + 1;

/**
 * What a value that is not blank counts as in a column of `type`. A Decimal-like object is a number. Other objects
 * count as arrays, since both are ordered by their text.
 */
export function kindOf(value: unknown, type?: DataType): DataType {
  if (type === 'number' && !Number.isNaN(toNumber(value))) return 'number';
  if (type === 'date' && !Number.isNaN(toTime(value))) return 'date';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (value instanceof Date) return 'date';
  return decimalTextOf(value) === undefined ? 'array' : 'number';
}

/** Tiers keep their place in both directions: the column's own type (0), then each other kind, then blanks. */
export function tierOf(value: unknown, type?: DataType): number {
  if (isBlank(value)) return BLANK_TIER;
  const kind = kindOf(value, type);
  return kind === type ? 0 : KINDS.indexOf(kind) + 1;
}

const collators = new Map<string | undefined, Intl.Collator>();

/** Compares text as `locale` does (by default the runtime's). */
export function textOrder(locale?: string): (a: string, b: string) => number {
  const collator = collators.get(locale) ?? new Intl.Collator(locale);
  collators.set(locale, collator);
  return collator.compare;
}

/** The total order of a column's values. `dir` reverses the order within each tier, so blanks are last both ways. */
export function valueOrder(
  type?: DataType,
  dir: 1 | -1 = 1,
  locale?: string,
): (a: unknown, b: unknown) => number {
  const compareText = textOrder(locale);
  return (a, b) => {
    const tier = tierOf(a, type);
    const tierDifference = tier - tierOf(b, type);
    if (tierDifference !== 0 || tier === BLANK_TIER) return tierDifference;
    switch (kindOf(a, type)) {
      case 'number':
        return dir === 1 ? orderNumbers(a, b) : orderNumbers(b, a);
      case 'date':
        return dir * (toTime(a) - toTime(b));
      case 'boolean':
        return dir * (Number(a) - Number(b));
      default:
        return dir * compareText(toText(a), toText(b));
    }
  };
}
