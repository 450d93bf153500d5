// The one grammar of written dates. It knows no locale: the caller gives the order of the fields, and any local words.
// Date libraries read text by a pattern that is known beforehand, and `Date.parse` guesses and differs between browsers.
import { daysInMonth } from './calendar.ts';
import { withPlainCharacters } from './characters.ts';
import { findCommonWord, type DateWord, type DateWords } from './date-words.ts';

/** The order of the fields in a date such as `01/02/03`. */
export type DateOrder = 'day-first' | 'month-first' | 'year-first';

/** Text that has the shape of a date. */
export interface WrittenDate {
  /** The day, month and year as written, in the order written. A month that is named is not among them. */
  numbers: string[];
  /** The word that names the month, if one does. */
  monthName?: DateWord;
  /** The character between the numbers of a date such as `1.2.24`, or `''` if words stand there. */
  mark: string;
  /** The time of day and the zone as ISO 8601 spells them after a day, or `''`. */
  time: string;
}

/** The fields of a date in some calendar. */
export interface DateFields {
  /** As written, so it may lack its century. */
  year: string;
  month: number;
  day: number;
}

/** The words of a locale, and a sticky pattern that matches the longest of them. */
export interface LocalWords {
  words: DateWords;
  pattern: RegExp;
}

interface Tokens {
  /** Each number, with the text between it and the number before. */
  numbers: { digits: string; gap: string }[];
  words: DateWord[];
  /** The hour, minute, second and fraction, as far as they are given. */
  clock?: (string | undefined)[];
  zone?: string;
}

/** A year of two digits is in the hundred years from this one, as in Excel. */
export const FIRST_SHORT_YEAR = 1930;

const MAX_LENGTH = 160;
/** The most common shape in large files, which needs no tokens. */
const THREE_NUMBERS = /^(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})$/;
const TWO_NUMBERS = /\d\D+\d/;
const CLOCK = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+)(?![\d/.]))?)?(?!\d)/y;
/** JavaScript writes the name of the zone in brackets after its offset. */
const OFFSET = /(?:utc ?|gmt ?)?([+-])(\d\d?)(?::?([0-5]\d))?(?!\d)(?: \(.*\)$)?|utc|gmt/y;
const ENDS_WITH_CLOCK = /:\d\d(?:[.,]\d+)?(?: ?[ap]m)? ?$/;
const MONTH_SIGN = /^[月월]/;
const NUMBER = /\d+/y;
const WORD = /[ap]\.m|[\p{L}\p{M}]+/uy;
const PUNCTUATION = " ,.:/-'()[]";
const MAX_OFFSET_HOURS = 14;

const twoDigits = (part: number | string): string => String(part).padStart(2, '0');

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function findWord(text: string, index: number, local?: LocalWords): [string, DateWord] | undefined {
  const commonKey = matchAt(WORD, text, index)?.[0] ?? '';
  const localKey = (local && matchAt(local.pattern, text, index)?.[0]) ?? '';
  const commonWord = commonKey.length > localKey.length ? findCommonWord(commonKey) : undefined;
  if (commonWord) return [commonKey, commonWord];
  const localWord = local?.words.get(localKey);
  return localWord && [localKey, localWord];
}

/** Returns undefined at the first thing that cannot be part of a date. */
function tokenize(text: string, local?: LocalWords): Tokens | undefined {
  const tokens: Tokens = { numbers: [], words: [] };
  let gapStart = 0;
  let index = 0;
  while (index < text.length) {
    const digits = matchAt(NUMBER, text, index)?.[0];
    if (digits) {
      const clock = tokens.clock ? null : matchAt(CLOCK, text, index);
      if (clock) tokens.clock = clock.slice(1);
      else tokens.numbers.push({ digits, gap: text.slice(gapStart, index) });
      index += (clock?.[0] ?? digits).length;
      gapStart = index;
      continue;
    }
    // A bare sign starts an offset only straight after the time. Elsewhere it is the hyphen of a date.
    const isSign = text[index] === '-' || text[index] === '+';
    const canBeOffset = !tokens.zone && (!isSign || ENDS_WITH_CLOCK.test(text.slice(0, index)));
    const offset = canBeOffset ? matchAt(OFFSET, text, index) : null;
    if (offset) {
      const [whole, sign, hours = '0', minutes = '00'] = offset;
      if (Number(hours) > MAX_OFFSET_HOURS) return undefined;
      tokens.zone = sign ? `${sign}${twoDigits(hours)}:${minutes}` : 'Z';
      index += whole.length;
    } else if (PUNCTUATION.includes(text[index])) {
      index++;
    } else {
      const found = findWord(text, index, local);
      if (!found) return undefined;
      tokens.words.push(found[1]);
      index += found[0].length;
    }
  }
  return tokens;
}

/** The time of a date whose fields take `count` numbers. Any further ones are a time with no colon: `15.04` or `3 pm`. */
function timeText({ numbers, words, clock, zone }: Tokens, count: number): string | undefined {
  const extra = numbers.slice(count);
  const period = words.find((word) => word.hours)?.hours;
  const namedZone = zone ?? words.find((word) => word.zone)?.zone ?? '';
  if (!clock && extra.length === 0) return period || namedZone ? undefined : '';
  if (extra.length > 0 && (clock || extra.length > 3 || !extra[0].gap.includes(' '))) return undefined;
  const [hourText = '', minute = period ? '00' : '', second = '00', fraction = ''] =
    clock ?? extra.map(({ digits }) => digits);
  const written = Number(hourText);
  const hour = period ? period.find((covered) => covered % 12 === written % 12) : written;
  if (hour === undefined || hour > 23 || (written > 12 && written !== hour)) return undefined;
  if (![minute, second].every((part) => /^[0-5]?\d$/.test(part))) return undefined;
  return `T${twoDigits(hour)}:${twoDigits(minute)}:${twoDigits(second)}${Number(fraction) ? `.${fraction}` : ''}${namedZone}`;
}

/** The mark between three numbers, `''` if words stand there, or undefined if no date is written so. */
function markBetween([first, second, third]: Tokens['numbers']): string | undefined {
  // A spreadsheet's apostrophe, as in '30-09-12, says that a code is no date.
  if (/[-'/]$/.test(first.gap)) return undefined;
  if (/\p{L}/u.test(second.gap + third.gap)) return '';
  const mark = second.gap.trim();
  // Quicken writes 3/15'24.
  const isRepeated = third.gap.trim() === mark || third.gap === "'";
  return isRepeated && /^[-/.]$/.test(mark) ? mark : undefined;
}

/** Puts the year first in `5 3月 2024` and `3月 5 2024`, where the sign for "month" shows which number is which. */
function inEastAsianOrder(numbers: Tokens['numbers']): Tokens['numbers'] {
  const [first, second, third] = numbers;
  if (!third || first.digits.length > 2 || third.digits.length < 4) return numbers;
  if (MONTH_SIGN.test(second.gap)) return [third, first, second];
  return MONTH_SIGN.test(third.gap) ? [third, second, first] : numbers;
}

/** Takes apart a date in digits or with a named month. It may have a weekday, a time and a zone. */
export function parseDate(text: string, local?: LocalWords): WrittenDate | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const simple = THREE_NUMBERS.exec(text);
  if (simple)
    return { numbers: [simple[1], simple[3], simple[4]], monthName: undefined, mark: simple[2], time: '' };
  const plain = withPlainCharacters(text);
  const tokens = TWO_NUMBERS.test(plain) ? tokenize(plain.toLowerCase(), local) : undefined;
  if (!tokens) return undefined;
  const months = tokens.words.filter((word) => word.month);
  const monthName = months.find((word) => !word.isWeekday) ?? months.at(-1);
  if (months.some((word) => word !== monthName && !word.isWeekday)) return undefined;
  const count = monthName && !(monthName.isWeekday && tokens.numbers.length === 3) ? 2 : 3;
  if (tokens.numbers.length < count) return undefined;
  const mark = count === 2 ? '' : markBetween(tokens.numbers);
  const time = timeText(tokens, count);
  if (mark === undefined || time === undefined) return undefined;
  const numbers = inEastAsianOrder(tokens.numbers.slice(0, count)).map(({ digits }) => digits);
  return { numbers, monthName: count === 2 ? monthName : undefined, mark, time };
}

/** Which number is which. `order` counts only where neither a full year nor a named month shows it. */
export function dateFields({ numbers, monthName }: WrittenDate, order: DateOrder): DateFields | undefined {
  const [first, second, third] = numbers;
  const isYearFirst = first.length > 2 || (order === 'year-first' && second.length <= 2);
  let fields: [year: string, month: string, day: string];
  if (monthName) {
    const month = String(monthName.month);
    fields = isYearFirst ? [first, month, second] : [second, month, first];
  } else if (isYearFirst) fields = [first, second, third];
  else fields = order === 'day-first' ? [third, second, first] : [third, first, second];
  const [year, month, day] = fields;
  return month.length > 2 || day.length > 2 ? undefined : { year, month: Number(month), day: Number(day) };
}

/** The year that ends in `lastDigits`, among the hundred from `firstYear`. */
export function fullYear(lastDigits: number, firstYear = FIRST_SHORT_YEAR): number {
  return firstYear + ((lastDigits - (firstYear % 100) + 100) % 100);
}

/** Gregorian fields and a time as ISO text, or undefined if there is no such day. The reader's zone plays no part. */
export function toIsoDate({ year, month, day }: DateFields, time: string): string | undefined {
  const yearText = year.length === 2 ? String(fullYear(Number(year))) : year;
  if (yearText.length !== 4 || month < 1 || month > 12) return undefined;
  if (day < 1 || day > daysInMonth(Number(yearText), month)) return undefined;
  // Joining gives one flat string, where + would keep a tree of its parts alive in every row.
  return [yearText, '-', twoDigits(month), '-', twoDigits(day), time].join('');
}

/** Whether the year has two digits that programs disagree on: 35 is 1935 to Excel, and 2035 to Windows. */
export function hasDoubtfulCentury({ year }: DateFields): boolean {
  return year.length === 2 && year >= '30' && year < '50';
}

/** ISO text for a date that has only one reading whatever the locale, such as `3 Jan 2024` or `25/12/2024`. */
export function certainIsoDate(date: WrittenDate): string | undefined {
  const orders: DateOrder[] = date.monthName ? ['day-first'] : ['day-first', 'month-first', 'year-first'];
  const readings = new Set<string>();
  for (const order of orders) {
    const fields = dateFields(date, order);
    const iso = fields && toIsoDate(fields, date.time);
    if (iso && hasDoubtfulCentury(fields)) return undefined;
    if (iso) readings.add(iso);
  }
  return readings.size === 1 ? [...readings][0] : undefined;
}
