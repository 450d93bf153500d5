import { isBlank } from './blank.ts';
import { toTime } from './dates.ts';
import { toText } from './display.ts';
import { toNumber } from './numbers.ts';
import type { DataType } from './type.ts';

const KINDS: readonly DataType[] = ['number', 'date', 'boolean', 'text', 'array'];

/** The tier of blanks, after every other. */
export const BLANK_TIER = KINDS.length + 1;

/** What a value that is not blank counts as in a column of `type`. Other objects count as arrays: both order by their text. */
export function kindOf(value: unknown, type?: DataType): DataType {
  if (type === 'number' && !Number.isNaN(toNumber(value))) return 'number';
  if (type === 'date' && !Number.isNaN(toTime(value))) return 'date';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  return value instanceof Date ? 'date' : 'array';
}

/** Tiers keep their place in both directions: the column's own type (0), then each other kind, then blanks. */
export function tierOf(value: unknown, type?: DataType): number {
  if (isBlank(value)) return BLANK_TIER;
  const kind = kindOf(value, type);
  return kind === type ? 0 : KINDS.indexOf(kind) + 1;
}

const collators = new Map<string | undefined, (a: string, b: string) => number>();

/** Compares text as `locale` does (by default the runtime's). */
export function textOrder(locale?: string): (a: string, b: string) => number {
  let compare = collators.get(locale);
  if (!compare) collators.set(locale, (compare = new Intl.Collator(locale).compare));
  return compare;
}

const exact = (value: unknown): number | bigint => (typeof value === 'bigint' ? value : toNumber(value));

/** The total order of a column's values. `dir` reverses the order within each tier, so blanks are last both ways. */
export function valueOrder(
  type?: DataType,
  dir: 1 | -1 = 1,
  locale?: string,
): (a: unknown, b: unknown) => number {
  const compareText = textOrder(locale);
  return (a, b) => {
    const tier = tierOf(a, type);
    const apart = tier - tierOf(b, type);
    if (apart || tier === BLANK_TIER) return apart;
    switch (kindOf(a, type)) {
      case 'number':
        return exact(a) < exact(b) ? -dir : exact(a) > exact(b) ? dir : 0;
      case 'date':
        return dir * (toTime(a) - toTime(b));
      case 'boolean':
        return dir * (Number(a) - Number(b));
      default:
        return dir * compareText(toText(a), toText(b));
    }
  };
}
