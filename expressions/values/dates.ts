import { DAY_MS, isMoment, localTime } from './calendar.ts';
import { certainIsoDate, parseDate } from './date-text.ts';

const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const MAX_TIME = 8.64e15;
const FOUR_CENTURIES = 146_097 * DAY_MS;
const MILLI_PLACES = [100, 10, 1];

/**
 * A Date, epoch milliseconds or text as epoch milliseconds. Anything else is NaN, and so is text whose meaning depends on
 * a locale, such as `01/02/2024`.
 * Text without a zone is local, so `'2024-03-10'` is 10 March everywhere.
 */
export function toTime(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  if (typeof value === 'number') return Math.abs(value) <= MAX_TIME ? value : NaN;
  const iso = typeof value === 'string' ? toIsoText(value) : undefined;
  return iso === undefined ? NaN : isoTime(iso);
}

/** Date text in the shape of ISO 8601, with a zone only if the text has one. ISO text is returned unchecked. */
export function toIsoText(text: string): string | undefined {
  if (ISO.test(text)) return text;
  const date = parseDate(text);
  return date && certainIsoDate(date);
}

const isDigit = (text: string, at: number): boolean => text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;
const twoDigits = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

/** Reads text that matches `ISO` by position: a sort reads a million of these, and capturing their parts takes seconds. */
function isoTime(text: string): number {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (text.length === 10) return localTime(year, month, day);
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  const second = text[16] === ':' ? twoDigits(text, 17) : 0;
  let at = text[16] === ':' ? 19 : 16;
  let milli = 0;
  if (text[at] === '.') {
    for (at++; isDigit(text, at); at++) {
      if (at < 23) milli += (text.charCodeAt(at) - 48) * MILLI_PLACES[at - 20];
    }
  }
  if (text[at] === ' ') at++;
  if (at === text.length) return localTime(year, month, day, hour, minute, second, milli);
  if (!isMoment(year, month, day, hour, minute, second)) return NaN;
  // `Date.UTC` reads the years 0 to 99 as 1900 to 1999, and the calendar repeats every 400 years.
  return (
    Date.UTC(year + 400, month - 1, day, hour, minute, second, milli) - FOUR_CENTURIES - zoneOffset(text, at)
  );
}

/** The milliseconds that the zone at the end of the text is ahead of UTC. */
function zoneOffset(text: string, at: number): number {
  if (text[at] === 'Z') return 0;
  const hours = twoDigits(text, at + 1);
  const minutes = text.length > at + 3 ? twoDigits(text, text.length - 2) : 0;
  return hours > 23 || minutes > 59 ? NaN : (text[at] === '-' ? -60_000 : 60_000) * (hours * 60 + minutes);
}

/** As `toTime`, giving a Date or null. */
export function toDate(value: unknown): Date | null {
  const time = toTime(value);
  if (Number.isNaN(time)) return null;
  return value instanceof Date ? value : new Date(time);
}

/** The first moment of the local day that holds `time`. */
export function startOfDay(time: number): number {
  return new Date(time).setHours(0, 0, 0, 0);
}

/** The first moment of the local day that a value names, or NaN if it is no date. */
export function toDayStart(value: unknown): number {
  return startOfDay(toTime(value));
}

const pad = (part: number, width = 2): string => String(part).padStart(width, '0');

/** Local ISO text that `toTime` reads back: `2024-03-10`, with the time of day after a space when there is one. */
export function dateToText(date: Date): string {
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  if (date.getTime() === startOfDay(date.getTime())) return day;
  const milli = date.getMilliseconds();
  const clock = `${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}`;
  return milli ? `${day} ${clock}.${pad(milli, 3)}` : `${day} ${clock}`;
}
