const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const MAX_TIME = 8.64e15;
const FOUR_CENTURIES = 146_097 * 86_400_000;
const MILLI_PLACES = [100, 10, 1];

function isMoment(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
): boolean {
  return (
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= daysInMonth(year, month) &&
    hour <= 23 &&
    minute <= 59 &&
    second <= 59
  );
}

/** The local time of a calendar date (month from 1), or NaN when the calendar has no such moment. */
export function localTime(
  year: number,
  month: number,
  day: number,
  hour = 0,
  minute = 0,
  second = 0,
  milli = 0,
): number {
  if (!isMoment(year, month, day, hour, minute, second)) return NaN;
  const date = new Date(year, month - 1, day, hour, minute, second, milli);
  // The constructor reads the years 0 to 99 as 1900 to 1999.
  return year < 100 ? date.setFullYear(year, month - 1, day) : date.getTime();
}

/** The length of a month, counted from 1. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/**
 * A Date, epoch milliseconds or ISO text as epoch milliseconds. Anything else is NaN.
 * Text without a zone is local, so `'2024-03-10'` is 10 March everywhere.
 */
export function toTime(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  if (typeof value === 'number') return Math.abs(value) <= MAX_TIME ? value : NaN;
  return typeof value === 'string' && ISO.test(value) ? isoTime(value) : NaN;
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
  if (text[at] === '.')
    for (at++; isDigit(text, at); at++)
      if (at < 23) milli += (text.charCodeAt(at) - 48) * MILLI_PLACES[at - 20];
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

const pad = (part: number, width = 2): string => String(part).padStart(width, '0');

/** Local ISO text that `toTime` reads back: `2024-03-10`, with the time of day after a space when there is one. */
export function dateToText(date: Date): string {
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  if (date.getTime() === startOfDay(date.getTime())) return day;
  const milli = date.getMilliseconds();
  return `${day} ${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}${milli ? `.${pad(milli, 3)}` : ''}`;
}
