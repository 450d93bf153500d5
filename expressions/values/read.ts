import { isLocalCurrency } from './currencies.ts';
import { getDateLocale, type DateLocale } from './date-locale.ts';
import {
  certainIsoDate,
  dateFields,
  hasDoubtfulCentury,
  parseDate,
  toIsoDate,
  type WrittenDate,
} from './date-text.ts';
import { toTime } from './dates.ts';
import { parseDecimal, printDecimal } from './decimal.ts';
import { toText } from './display.ts';
import { toExactNumber, toNumberLike, type ExactNumber } from './exact.ts';
import { splitMagnitude } from './magnitudes.ts';
import { parseNumber, toDecimalText, type DecimalMark } from './number-text.ts';
import { toNumber } from './numbers.ts';
import type { DataType } from './type.ts';

/** A value read from text, or the reason why there is none. */
export type Reading = { value: unknown; error?: undefined } | { value?: undefined; error: string };

interface NumberMarks {
  decimal: DecimalMark;
  /** Whether a point is one of the locale's two marks. Where it is not, `1.234` could mean either. */
  usesPoint: boolean;
}

const marksByLocale = new Map<string | undefined, NumberMarks>();

function getNumberMarks(locale?: string): NumberMarks {
  let marks = marksByLocale.get(locale);
  if (!marks) {
    const sample = new Intl.NumberFormat(locale).format(12_345.5);
    const decimal = /,\p{Nd}$/u.test(sample) ? ',' : '.';
    marks = { decimal, usesPoint: decimal === '.' || sample.includes('.') };
    marksByLocale.set(locale, marks);
  }
  return marks;
}

function readWrittenOut(text: string, locale?: string): string | undefined {
  const number = parseNumber(text, (unit) => isLocalCurrency(unit, locale));
  if (!number) return undefined;
  const { decimal, usesPoint } = getNumberMarks(locale);
  if (number.mark === 'either' && !usesPoint && number.digits.includes('.')) return undefined;
  const hasOnlyPoint = number.mark === '.' && !number.digits.includes(',');
  return toDecimalText(number, hasOnlyPoint ? '.' : decimal);
}

/**
 * A number as `locale` writes it, respelled as programs do (`-1234.5`, `1.5e-3`) with every digit kept, or undefined.
 * A decimal point is understood in every locale where it cannot be a thousands mark. English `2,5` is refused.
 * Shorthand such as `2k` and `1.5m` moves the point, so it is exact too.
 */
export function readDecimal(text: string, locale?: string): string | undefined {
  const writtenOut = readWrittenOut(text, locale);
  if (writtenOut !== undefined) return writtenOut;
  const short = splitMagnitude(text, locale);
  if (!short || short.rest.includes('%')) return undefined;
  const scaled = parseDecimal(`${readWrittenOut(short.rest, locale)}e${short.power}`);
  return scaled && printDecimal(scaled);
}

/** As `readDecimal`, giving a finite number or NaN. */
export function readNumber(text: string, locale?: string): number {
  const value = Number(readDecimal(text, locale));
  return Number.isFinite(value) ? value : NaN;
}

/** As `readDecimal`, giving a double where one holds all the digits, and otherwise decimal text. */
export function readExactNumber(text: string, locale?: string): ExactNumber | undefined {
  const decimal = readDecimal(text, locale);
  return Number.isFinite(Number(decimal)) ? toExactNumber(decimal) : undefined;
}

/** ISO text is Gregorian, unless its year is a recent one of the local calendar. So 9999-12-31 is the same day in Thai. */
const RECENT_YEAR = /^(?:19|20|21)/;

function toLocalIsoDate(date: WrittenDate, dateLocale: DateLocale): string | undefined {
  const fields = dateFields(date, dateLocale.order);
  if (!fields) return certainIsoDate(date);
  const calendar = date.monthName?.calendar ?? (dateLocale.isLocalYear(fields.year) ? 'local' : 'gregorian');
  if (dateLocale.isGregorian || calendar === 'gregorian') {
    return hasDoubtfulCentury(fields) ? undefined : toIsoDate(fields, date.time);
  }
  const converted = dateLocale.toGregorian(fields);
  if (date.mark === '-' && !RECENT_YEAR.test(converted?.year ?? '')) return toIsoDate(fields, date.time);
  if (!converted) return undefined;
  const isDoubtful = fields.year.length === 2 && converted.year >= '1930' && converted.year < '1950';
  return isDoubtful ? undefined : toIsoDate(converted, date.time);
}

/** The time of a date as `locale` writes it, in its digits, words and calendar, or of ISO text. Anything else is NaN. */
export function readTime(text: string, locale?: string): number {
  const dateLocale = getDateLocale(locale);
  // Learning the locale's words takes some milliseconds, which dates in digits do not need.
  const hasWords = /\p{L}/u.test(text.replace(/(?<=\d)[TZ]/g, ''));
  const date = parseDate(text, hasWords ? dateLocale.words : undefined);
  return toTime(date && toLocalIsoDate(date, dateLocale));
}

/** `readValue` for a number column. A caller that reads only numbers is spared the code that reads dates. */
export function readNumberValue(text: string, locale?: string, like?: unknown): Reading {
  const typed = text.trim();
  if (typed === '') return { value: null };
  const decimal = readDecimal(typed, locale);
  if (!Number.isFinite(Number(decimal)) || !decimal) return { error: `"${typed}" is not a number.` };
  const value = toNumberLike(like, decimal);
  if (value !== undefined) return { value };
  const reason = typeof like === 'bigint' ? 'is not a whole number' : 'cannot be stored in this column';
  return { error: `"${typed}" ${reason}.` };
}

/**
 * Reads what a user typed or pasted into a column of `type`. Nothing typed is null, or `''` in a text column.
 * A number takes the type of `like`, the value that it replaces, so a BigInt stays one and loses no digit.
 */
export function readValue(text: string, type: DataType, locale?: string, like?: unknown): Reading {
  if (type === 'text') return { value: text };
  const typed = text.trim();
  if (typed === '') return { value: null };
  switch (type) {
    case 'number':
      return readNumberValue(typed, locale, like);
    case 'date': {
      const time = readTime(typed, locale);
      return Number.isNaN(time)
        ? { error: `"${typed}" is not a date. Write it as 2024-03-10.` }
        : { value: new Date(time) };
    }
    case 'boolean':
      if (/^(true|yes|y|1)$/i.test(typed)) return { value: true };
      return /^(false|no|n|0)$/i.test(typed)
        ? { value: false }
        : { error: `"${typed}" is neither true nor false.` };
    case 'array':
      return { value: typed.split(',').map((item) => readItem(item.trim())) };
  }
}

/** An item is a number only if that loses nothing, so `007` stays text. */
const readItem = (item: string): unknown =>
  item !== '' && String(toNumber(item)) === item ? Number(item) : item;

/** A value as text that `readValue` reads back in the same locale. */
export function toTypedText(value: unknown, type?: DataType, locale?: string): string {
  const text = toText(value, type);
  const isNumber =
    typeof value === 'number' ? type !== 'date' : type === 'number' && !Number.isNaN(toNumber(value));
  return isNumber ? text.replace('.', getNumberMarks(locale).decimal) : text;
}
