import { daysInMonth } from '../../../expressions/values/index.ts';
import { DAY_MS, UNIX_EPOCH_SERIAL } from '../excel.ts';

/** A date as ISO text under each order. An order under which it is no date is absent. */
export interface DateReadings {
  'day-first'?: string;
  'month-first'?: string;
  shortYear: boolean;
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?';
/** The usual spelling, on a day that every month has. It needs no taking apart. */
const PLAIN_ISO = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)?$/;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)(.*)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)(.*)$/;
const DAY_THEN_NAME = new RegExp(
  `^${WEEKDAY}(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?([a-z]{3,9})\\.?,?[-/ ]?(\\d{4}|\\d\\d)(?!\\d)(.*)$`,
  'i',
);
const NAME_THEN_DAY = new RegExp(
  `^${WEEKDAY}([a-z]{3,9})\\.?[-/ ](\\d\\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\\d{4}|\\d\\d)(?!\\d)(.*)$`,
  'i',
);
const TIME =
  /^(?:T|,?\s+)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?([ap]m)?\s?(?:(Z|UTC|GMT)|(?:UTC|GMT)?([+-](?:0\d|1[0-4]))(?::?([0-5]\d))?)?$/i;

const two = (part: number | string): string => String(part).padStart(2, '0');

function monthNamed(name: string): number {
  const lower = name.toLowerCase();
  return MONTHS.findIndex((month) => month.startsWith(lower)) + 1;
}

/** The ISO spelling of what follows the day: `''` for nothing, undefined if it is no time. */
function isoTime(text: string): string | undefined {
  if (!text) return '';
  const parts = TIME.exec(text);
  if (!parts) return undefined;
  const [, hour, minute, second = '00', fraction = '', half, utc, zoneHours, zoneMinutes = '00'] = parts;
  if (+hour > (half ? 12 : 23) || +minute > 59 || +second > 59) return undefined;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : hour;
  const zone = utc ? 'Z' : zoneHours ? `${zoneHours}:${zoneMinutes}` : '';
  return `T${two(hours)}:${minute}:${second}${+fraction ? `.${fraction}` : ''}${zone}`;
}

/** Built from the parts and never through a Date, so the reader's time zone plays no part. */
function iso(year: string, month: number, day: number, rest: string): string | undefined {
  const fullYear = year.length === 4 ? year : `${+year < 30 ? 20 : 19}${year}`;
  const time = isoTime(rest);
  if (time === undefined || month < 1 || month > 12 || day < 1 || day > daysInMonth(+fullYear, month))
    return undefined;
  // Joining gives one flat string, where + would keep a tree of its parts alive in every row.
  return [fullYear, '-', two(month), '-', two(day), time].join('');
}

function fixed(text: string | undefined, year = ''): DateReadings | undefined {
  return text ? { 'day-first': text, 'month-first': text, shortYear: year.length === 2 } : undefined;
}

/** Reads dates in digits, and with English month names, each with or without a time. */
export function parseDate(text: string): DateReadings | undefined {
  if (text.length < 6 || text.length > 60) return undefined;
  if (PLAIN_ISO.test(text))
    return fixed(text[10] === ' ' ? [text.slice(0, 10), text.slice(11)].join('T') : text);
  let parts = YEAR_FIRST.exec(text);
  if (parts) return fixed(iso(parts[1], +parts[3], +parts[4], parts[5]), parts[1]);
  if ((parts = YEAR_LAST.exec(text))) {
    const [, first, mark, second, year, rest] = parts;
    const shortYear = year.length === 2;
    // 1.2.10 is a version or a section.
    if (shortYear && mark !== '/' && first.length + second.length < 4) return undefined;
    const [dayFirst, monthFirst] = [iso(year, +second, +first, rest), iso(year, +first, +second, rest)];
    return dayFirst || monthFirst
      ? { 'day-first': dayFirst, 'month-first': monthFirst, shortYear }
      : undefined;
  }
  if ((parts = DAY_THEN_NAME.exec(text)))
    return fixed(iso(parts[3], monthNamed(parts[2]), +parts[1], parts[4]), parts[3]);
  if ((parts = NAME_THEN_DAY.exec(text)))
    return fixed(iso(parts[3], monthNamed(parts[1]), +parts[2], parts[4]), parts[3]);
  return undefined;
}

/** A number in a column that the user says holds dates. Its size tells which of the usual countings it is. */
export function dateFromNumber(text: string): { date: string; counting: string } | undefined {
  const number = /^\d+(?:\.\d+)?$/.test(text) ? Number(text) : NaN;
  if (number >= 1e4 && number < 1e5) {
    // Serials in text are often cut to a few decimals, which makes their milliseconds noise.
    return {
      date: clockToIso(Math.round(((number - UNIX_EPOCH_SERIAL) * DAY_MS) / 1000) * 1000, false),
      counting: 'a spreadsheet date',
    };
  }
  if (number >= 1e8 && number < 1e11)
    return { date: `${clockToIso(Math.round(number * 1000), true)}Z`, counting: 'seconds since 1970' };
  if (number >= 1e11 && number < 1e14)
    return { date: `${clockToIso(number, true)}Z`, counting: 'milliseconds since 1970' };
  const date = /^\d{8}$/.test(text)
    ? iso(text.slice(0, 4), +text.slice(4, 6), +text.slice(6), '')
    : undefined;
  return date ? { date, counting: 'year, month and day' } : undefined;
}

/** Milliseconds since 1970, read on a clock with no zone, as ISO text. Without `withTime`, midnight is the day alone. */
export function clockToIso(millis: number, withTime: boolean): string {
  const text = new Date(millis).toISOString();
  if (!withTime && text.endsWith('T00:00:00.000Z')) return text.slice(0, -14);
  return text.slice(0, text.endsWith('.000Z') ? -5 : -1);
}
