import {
  dateToText,
  isBlank,
  parseDecimal,
  printDecimal,
  toDate,
  toExactNumber,
  toIsoText,
  toText,
  type DataType,
} from '../../../expressions/values/index.ts';
import type { ExportColumn, MarkedRow } from './types.ts';

/** A date on the user's clock: `2024-03-10`, or `2024-03-10 14:30:00`. */
export interface DateCell {
  kind: 'date';
  text: string;
  /** Set for a Date or an epoch time at local midnight, which is a whole day unless others in its column have a time. */
  mayBeMidnight?: boolean;
}

/** A number with more digits than a spreadsheet keeps, as plain decimal text. */
export interface LongNumberCell {
  kind: 'longNumber';
  text: string;
}

/** What a value is to a spreadsheet. */
export type Cell = null | string | number | boolean | DateCell | LongNumberCell;

/** The length of `2024-03-10`. */
export const DAY_LENGTH = 10;

const CLOCK_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?)?$/;
const LEADING_ZERO = /^\s*[+-]?0\d/;
/** A spreadsheet keeps 15 digits, so from here on a whole number may be an id whose last digits would be lost. */
const FIRST_LONG_NUMBER = 1e15;

function toDateCell(value: unknown): DateCell | undefined {
  const date = toDate(value);
  if (!date) return undefined;
  if (typeof value !== 'string') {
    const text = dateToText(date);
    return { kind: 'date', text, mayBeMidnight: text.length === DAY_LENGTH };
  }
  // Text with no zone is copied, since going through a Date would move an hour that the local clock skips.
  const [, day, minutes, seconds = ':00'] = CLOCK_TIME.exec(toIsoText(value) ?? '') ?? [];
  if (day) return { kind: 'date', text: minutes ? `${day} ${minutes}${seconds}` : day };
  const text = dateToText(date);
  return { kind: 'date', text: text.length === DAY_LENGTH ? `${text} 00:00:00` : text };
}

/** The cell of a BigInt, a Decimal-like object or decimal text. Undefined if it is no number, or an id with leading zeros. */
function toExactCell(value: unknown): Cell | undefined {
  const exact = toExactNumber(value);
  if (typeof value === 'string' && LEADING_ZERO.test(value)) return undefined;
  if (typeof exact === 'string') return { kind: 'longNumber', text: exact };
  if (!Number.isFinite(exact)) return undefined;
  const decimal = Math.abs(exact) >= FIRST_LONG_NUMBER ? parseDecimal(String(value)) : undefined;
  return decimal ? { kind: 'longNumber', text: printDecimal(decimal) } : exact;
}

/** Text never becomes a number or date unless its column has that type and nothing is lost. */
export function toCell(value: unknown, type?: DataType): Cell {
  if (isBlank(value)) return null;
  const date = type === 'date' || value instanceof Date ? toDateCell(value) : undefined;
  if (date) return date;
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') {
    const isLongId = Math.abs(value) >= FIRST_LONG_NUMBER && Number.isSafeInteger(value);
    return isLongId || !Number.isFinite(value) ? String(value) : value;
  }
  const mayBeNumber = type === 'number' || typeof value === 'bigint' || (typeof value === 'object' && !type);
  return (mayBeNumber ? toExactCell(value) : undefined) ?? toText(value);
}

/** A column as it is in one row. Where a group or total row holds counts, it is a column of plain numbers. */
export function columnInRow(column: ExportColumn, kind: MarkedRow['kind']): ExportColumn {
  return kind && column.counted ? { id: column.id, dataType: 'number' } : column;
}

/** Every digit of a number, with an exponent where plain digits would be read back as an id. */
export function numberText(value: number): string {
  return Math.abs(value) >= FIRST_LONG_NUMBER ? value.toExponential() : String(value);
}
