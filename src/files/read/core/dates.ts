// Dates as the rows of a table hold them: ISO text, made without a Date in the reader's time zone.
import {
  dateFields,
  DAY_MS,
  toIsoDate,
  toIsoText,
  type DateOrder,
  type WrittenDate,
} from '../../../../expressions/values/index.ts';
import { UNIX_EPOCH_SERIAL } from '../../common/excel.ts';

/** How many different dates of a column are remembered, so that their repeats need not be read again. */
export const MAX_KNOWN_DATES = 10_000;

/** The usual spelling, on a day that every month has. */
const PLAIN_ISO =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d*[1-9]\d*)?Z?)?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T;_ -]?(\d\d):?(\d\d):?(\d\d)(Z?))?$/;

/** The result for text that needs no taking apart, which most dates in large files are. Otherwise undefined. */
export function readPlainIso(text: string): string | undefined {
  if (!PLAIN_ISO.test(text)) return undefined;
  return text[10] === ' ' ? [text.slice(0, 10), text.slice(11)].join('T') : text;
}

/** Whether no number of the date is long enough to be a full year. */
export const hasShortYear = ({ numbers }: WrittenDate): boolean => numbers.every(({ length }) => length <= 2);

/** The date as ISO text, or undefined if it is no date under `order`. */
export function readInOrder(date: WrittenDate, order: DateOrder): string | undefined {
  // 1.2.10 is a version or a section.
  const isSection =
    date.mark !== '' &&
    date.mark !== '/' &&
    hasShortYear(date) &&
    date.numbers.some(({ length }) => length < 2);
  const fields = isSection ? undefined : dateFields(date, date.monthName ? 'day-first' : order);
  return fields && toIsoDate(fields, date.time);
}

/** ISO text for a date with no marks, such as `20240315` or `20240315;093000`. */
export function readCompactDate(text: string): string | undefined {
  const parts = COMPACT.exec(text);
  if (!parts) return undefined;
  const [, year, month, day, hour, minute, second, zone] = parts;
  const time = hour ? ` ${hour}:${minute}:${second}${zone}` : '';
  return toIsoText(`${year}/${month}/${day}${time}`);
}

/** Milliseconds since 1970, read on a clock with no zone, as ISO text. Without `withTime`, midnight is the day alone. */
export function clockToIso(millis: number, withTime: boolean): string {
  const text = new Date(millis).toISOString();
  if (!withTime && text.endsWith('T00:00:00.000Z')) return text.slice(0, -'T00:00:00.000Z'.length);
  return text.slice(0, text.endsWith('.000Z') ? -'.000Z'.length : -1);
}

/** A number in a column of dates. Its size tells which of the usual ways of counting it follows. */
export function dateFromNumber(text: string): { date: string; counting: string } | undefined {
  const compact = readCompactDate(text);
  if (compact) return { date: compact, counting: 'a date in the order year, month, day' };
  const number = /^\d+(?:\.\d+)?$/.test(text) ? Number(text) : NaN;
  if (number >= 1e4 && number < 1e5) {
    // Serial numbers in text are often cut to a few decimals, which makes their milliseconds noise.
    const seconds = Math.round(((number - UNIX_EPOCH_SERIAL) * DAY_MS) / 1000);
    return { date: clockToIso(seconds * 1000, false), counting: 'a spreadsheet date' };
  }
  if (number >= 1e8 && number < 1e11) {
    return { date: `${clockToIso(Math.round(number * 1000), true)}Z`, counting: 'seconds since 1970' };
  }
  if (number >= 1e11 && number < 1e14) {
    return { date: `${clockToIso(number, true)}Z`, counting: 'milliseconds since 1970' };
  }
  return undefined;
}
