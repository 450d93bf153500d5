const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const MAX_TIME = 8.64e15;

/** The local time of a calendar date (month from 1), or NaN when the calendar has no such moment. */
export function localTime(year: number, month: number, day: number, hour = 0, minute = 0, second = 0, milli = 0): number {
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month) || hour > 23 || minute > 59 || second > 59) return NaN;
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
  const parts = typeof value === 'string' ? ISO.exec(value) : null;
  if (!parts) return NaN;
  const [, year, month, day, hour = '00', minute = '00', second = '00', fraction = '', zone] = parts;
  const milli = fraction.padEnd(3, '0').slice(0, 3);
  const local = localTime(+year, +month, +day, +hour, +minute, +second, +milli);
  if (!zone || Number.isNaN(local)) return local;
  const offset = zone === 'Z' ? zone : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`;
  return Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}.${milli}${offset}`);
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
