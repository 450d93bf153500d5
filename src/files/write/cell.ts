import {
  dateToText,
  isBlank,
  toDate,
  toNumber,
  toText,
  type DataType,
} from '../../../expressions/values/index.ts';
import type { ExportColumn, MarkedRow } from './types.ts';

/** A date on the user's clock: `2024-03-10`, or `2024-03-10 14:30:00`. */
export interface DateCell {
  date: string;
}

/** What a value is to a spreadsheet. */
export type Cell = null | string | number | boolean | DateCell;

const CLOCK_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?)?$/;

/** A spreadsheet keeps 15 digits, so ids with more, or with leading zeros, have to stay text. */
function fitsSpreadsheet(text: string): boolean {
  const digits = text
    .replace(/e.*|\.0*$|(?<=\.\d*)0+$/i, '')
    .replace(/\D/g, '')
    .replace(/^0+/, '');
  return digits.length <= 15 && !/^\s*[+-]?0\d/.test(text);
}

function toDateCell(value: unknown): DateCell | undefined {
  const date = toDate(value);
  if (!date) return undefined;
  // Text with no zone is copied, since going through a Date would move an hour that the local clock skips.
  const [, day, minutes, seconds = ':00'] = (typeof value === 'string' && CLOCK_TIME.exec(value)) || [];
  return { date: day ? (minutes ? `${day} ${minutes}${seconds}` : day) : dateToText(date) };
}

/** Text never becomes a number or date unless its column has that type and nothing is lost. */
export function toCell(value: unknown, type?: DataType): Cell {
  if (isBlank(value)) return null;
  const date = type === 'date' || value instanceof Date ? toDateCell(value) : undefined;
  if (date) return date;
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') {
    const isLongId = Math.abs(value) >= 1e15 && Number.isSafeInteger(value);
    return isLongId || !Number.isFinite(value) ? String(value) : value;
  }
  const text = toText(value);
  const numeric = typeof value === 'bigint' || (type === 'number' && typeof value === 'string');
  return numeric && text.length < 400 && Number.isFinite(toNumber(text)) && fitsSpreadsheet(text)
    ? toNumber(text)
    : text;
}

/** A column as it is in one row. */
export const columnIn = (column: ExportColumn, { kind }: Pick<MarkedRow, 'kind'>): ExportColumn =>
  kind && column.counted ? { id: column.id, dataType: 'number' } : column;

/** Every digit of a number, with an exponent where plain digits would be read back as an id. */
export function numberText(value: number): string {
  return Math.abs(value) >= 1e15 ? value.toExponential() : String(value);
}
