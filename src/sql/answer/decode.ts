import { toExactNumber } from '../../../expressions/values/index.ts';
import type { StoredType } from '../core/stored-type.ts';
import { isOfKind } from '../core/table.ts';
import { shownSingle } from '../translate/bounds.ts';
import { clockText } from '../translate/clock.ts';
import type { Term } from '../translate/term.ts';

/** A printed double. Each database has its own spelling of infinity. */
export function readDouble(printed: string): number {
  if (!/inf/i.test(printed)) return Number(printed);
  return printed.startsWith('-') ? -Infinity : Infinity;
}

/** JSON has no infinity, so that is text. NaN is a blank, and adding zero turns -0 into 0. */
export function toJsonNumber(value: number): number | string | null {
  if (Number.isNaN(value)) return null;
  return Number.isFinite(value) ? value + 0 : String(value);
}

/** A number if a double holds every digit, else the digits as text. */
function decodeExact(printed: string): number | string | null {
  const value = /inf/i.test(printed) ? readDouble(printed) : toExactNumber(printed);
  return typeof value === 'string' ? value : toJsonNumber(value);
}

function decodeDate(time: number, isMoment: boolean | undefined): string | null {
  if (Math.abs(time) === Infinity) return String(time).toLowerCase();
  return isMoment ? new Date(time).toJSON() : clockText(time);
}

const decodeBoolean = (printed: string): boolean => printed.startsWith('t') || printed === '1';

/** What the database printed for the value or the group key of a term, as JSON. */
export function decode(printed: string | null, term: Term): unknown {
  if (printed === null) return null;
  switch (term.type) {
    case 'boolean':
      return decodeBoolean(printed);
    case 'date':
      return decodeDate(readDouble(printed), term.isMoment);
    case 'number': {
      if (term.exact) return decodeExact(printed);
      const isSingle = isOfKind(term.column, 'float') && term.column.type.bits === 32;
      return toJsonNumber(isSingle ? shownSingle(readDouble(printed)) : readDouble(printed));
    }
    default:
      return printed;
  }
}

/** The text of an item of a list, as JSON. */
export function decodeItem(printed: string | null, { kind }: StoredType): unknown {
  if (printed === null) return null;
  if (kind === 'exact') return decodeExact(printed);
  if (kind === 'float') return toJsonNumber(readDouble(printed));
  return kind === 'boolean' ? decodeBoolean(printed) : printed;
}
