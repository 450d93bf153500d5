import { isBlank } from './blank.ts';
import { dateToText, toDate } from './dates.ts';
import { withoutNoise } from './numbers.ts';
import type { DataType } from './type.ts';

/** Such text shows as it is, whether or not the day exists. */
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

/** A value as plain text, as a column with no format shows it: no digit grouping, no float noise, ISO dates. */
export function toText(value: unknown, type?: DataType): string {
  if (typeof value === 'string' && (type !== 'date' || ISO_DAY.test(value))) return value;
  if (isBlank(value)) return '';
  const date = type === 'date' || value instanceof Date ? toDate(value) : null;
  if (date) return dateToText(date);
  if (typeof value === 'number') return numberToText(value);
  if (Array.isArray(value)) return value.map((item) => toText(item)).join(', ');
  return typeof value === 'object' ? objectToText(value as object) : String(value);
}

function numberToText(value: number): string {
  const text = String(value);
  return text.length > 15 ? String(withoutNoise(value)) : text;
}

function objectToText(value: object): string {
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString)
    return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return '[object]';
  }
}

/** What went wrong, from anything that was thrown. */
export function errorText(error: unknown): string {
  return error instanceof Error ? error.message : toText(error);
}

/** Anything that was thrown, as an Error. */
export function toError(error: unknown): Error {
  return error instanceof Error ? error : new Error(toText(error));
}
