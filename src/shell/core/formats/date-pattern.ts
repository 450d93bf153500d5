/*
 * Writes dates by Unicode TR35 patterns, with the words of any locale that `Intl` knows.
 *
 * No library serves. date-fns reads TR35, but has a module for each locale, and far fewer locales than `Intl`. The
 * locale is known only at run time, so cells, which render synchronously, would wait for it or show English first. It
 * also throws on letters that saved patterns may hold as text. Luxon uses `Intl`, but gives `Y`, `k`, `D`, `Z`, `x` and
 * `X` other meanings, which would change saved formats, and would add the whole library to the first load. The
 * patterns of Day.js are not TR35.
 */
import { DAY_MS } from '../../../../expressions/values/index.ts';

/** A part of a pattern: a run of one letter, or text. */
export type PatternPart = { letter: string; length: number } | { letter?: undefined; text: string };

type DateWriter = (date: Date) => string;

export const DEFAULT_DATE_PATTERN = 'yyyy-MM-dd';

/** A doubled quote, text in quotes, a run of one letter, or a run of anything else. */
const PART = /''|'((?:[^']|'')*)'?|([a-z])\2*|[^a-z']+/gi;

export function partsOf(pattern: string): PatternPart[] {
  return [...pattern.matchAll(PART)].map(([whole, quoted, letter]) => {
    if (letter) return { letter, length: whole.length };
    return { text: (quoted ?? whole).replaceAll("''", "'") };
  });
}

const pad = (value: number, length: number): string => String(value).padStart(length, '0');

function dayOfYear(date: Date): number {
  const year = date.getFullYear();
  return (Date.UTC(year, date.getMonth(), date.getDate()) - Date.UTC(year, 0, 0)) / DAY_MS;
}

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(date: Date): Date {
  const isoWeekday = date.getDay() || 7;
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + 4 - isoWeekday);
}

/** The letters that stand for a number. */
const NUMBERS: Record<string, (date: Date) => number> = {
  y: (date) => date.getFullYear(),
  Y: (date) => thursdayOf(date).getFullYear(),
  Q: (date) => Math.floor(date.getMonth() / 3) + 1,
  M: (date) => date.getMonth() + 1,
  L: (date) => date.getMonth() + 1,
  w: (date) => Math.ceil(dayOfYear(thursdayOf(date)) / 7),
  d: (date) => date.getDate(),
  D: dayOfYear,
  H: (date) => date.getHours(),
  h: (date) => date.getHours() % 12 || 12,
  K: (date) => date.getHours() % 12,
  k: (date) => date.getHours() || 24,
  m: (date) => date.getMinutes(),
  s: (date) => date.getSeconds(),
};

function writeOffset(date: Date, hasColon: boolean): string {
  const sign = date.getTimezoneOffset() > 0 ? '-' : '+';
  const minutes = Math.abs(date.getTimezoneOffset());
  return sign + pad(Math.floor(minutes / 60), 2) + (hasColon ? ':' : '') + pad(minutes % 60, 2);
}

function nameWidthOf(length: number): 'short' | 'long' | 'narrow' {
  if (length === 4) return 'long';
  return length === 5 ? 'narrow' : 'short';
}

/** Writes one part of what `Intl` makes of a date. */
function wordWriter(
  type: Intl.DateTimeFormatPartTypes,
  options: Intl.DateTimeFormatOptions,
  locale?: string,
): DateWriter {
  const format = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' });
  return (date) => format.formatToParts(date).find((part) => part.type === type)?.value ?? '';
}

function monthNameWriter(length: number, isBesideDay: boolean, locale?: string): DateWriter {
  const month = nameWidthOf(length);
  // Beside a day, many languages inflect the month.
  const writeName = wordWriter('month', { month, day: isBesideDay ? 'numeric' : undefined }, locale);
  const monthAlone = new Intl.DateTimeFormat(locale, { month, calendar: 'gregory' });
  return (date) => {
    const name = writeName(date);
    // Where months are numbered, as in Japanese, the name is the number with its sign.
    return /^\d/.test(name) ? monthAlone.format(date) : name;
  };
}

/** Returns undefined for a letter with no meaning. */
function letterWriter(letter: string, length: number, locale?: string): DateWriter | undefined {
  const readNumber = NUMBERS[letter];
  const writeNumber: DateWriter = (date) => pad(readNumber(date), length);
  switch (letter) {
    case 'y':
    case 'Y':
      return length === 2 ? (date) => pad(readNumber(date) % 100, 2) : writeNumber;
    case 'Q':
      return length > 2 ? (date) => `Q${readNumber(date)}` : writeNumber;
    case 'M':
    case 'L':
      return length > 2 ? monthNameWriter(length, letter === 'M', locale) : writeNumber;
    case 'E':
      return wordWriter('weekday', { weekday: nameWidthOf(length) }, locale);
    case 'a':
      return wordWriter('dayPeriod', { hour: 'numeric', hour12: true }, locale);
    case 'S':
      return (date) => pad(date.getMilliseconds(), 3).padEnd(length, '0').slice(0, length);
    case 'z':
      return wordWriter('timeZoneName', { timeZoneName: length > 3 ? 'long' : 'short' }, locale);
    case 'Z':
      return (date) => writeOffset(date, length === 5);
    case 'x':
      return (date) => writeOffset(date, length > 2);
    case 'X':
      return (date) => (date.getTimezoneOffset() === 0 ? 'Z' : writeOffset(date, length > 2));
    default:
      return Object.hasOwn(NUMBERS, letter) ? writeNumber : undefined;
  }
}

/** Writes dates in local time. A letter with no meaning stays as it is. */
export function dateWriter(pattern: string, locale?: string): DateWriter {
  const parts = partsOf(pattern).map((part) => {
    if (part.letter === undefined) return part.text;
    return letterWriter(part.letter, part.length, locale) ?? part.letter.repeat(part.length);
  });
  return (date) => parts.map((part) => (typeof part === 'string' ? part : part(date))).join('');
}
