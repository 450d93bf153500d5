// A workbook stores dates, times and padded codes as numbers. Only a cell's format tells what its number stands for.
import { DAY_MS, parseNumber } from '../../../../expressions/values/index.ts';
import { FIRST_SURE_SERIAL, UNIX_EPOCH_SERIAL } from '../../common/excel.ts';
import { clockToIso } from '../core/dates.ts';
import type { ColumnFormat } from '../core/types.ts';
import { unitFormat } from '../core/unit-format.ts';

/** What a format says about the numbers that have it. */
export interface NumberStyle {
  /** Gives the value that a stored number stands for. Without it, the number is the value. */
  read?(stored: number): number | string;
  /** Set where the format shows a currency or percent sign. */
  format?: ColumnFormat;
}

const LAST_SERIAL = 2_958_465;
const DAYS_FROM_1900_TO_1904 = 1462;
const HOUR_MS = 3_600_000;
/** A time of day on a serial number below this is a duration that lacks its brackets, not a day in 1900. */
const MAX_DURATION_DAYS = 366;

/** Text in quotes, an escaped character, padding, and a colour, condition or locale in brackets. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;
const ZERO_PADDED = /^0(?:\\?[- ]?0)+$/;

/** Excel does not store the formats that it has built in. These stand in for them by their kind: first id, last id, code. */
const BUILT_IN_CODES: [number, number, string][] = [
  [9, 9, '0%'],
  [10, 10, '0.00%'],
  [14, 17, 'd'],
  [18, 21, 'h'],
  [22, 22, 'd h'],
  [27, 31, 'd'],
  [32, 35, 'h'],
  [36, 36, 'd'],
  [45, 45, 'h'],
  [46, 46, '[h]'],
  [47, 47, 'h'],
  [50, 58, 'd'],
  [71, 74, 'd'],
  [75, 76, 'h'],
  [77, 77, 'd h'],
  [78, 78, 'h'],
  [79, 79, '[h]'],
  [80, 80, 'h'],
  [81, 81, 'd'],
];

/** A code of the same kind as the built-in format with this id. */
export function builtInCode(id: number): string {
  return BUILT_IN_CODES.find(([first, last]) => id >= first && id <= last)?.[2] ?? 'General';
}

function toDuration(days: number): string | number {
  if (Math.abs(days) > LAST_SERIAL) return days;
  const millis = Math.round(Math.abs(days) * DAY_MS);
  const hours = String(Math.floor(millis / HOUR_MS)).padStart(2, '0');
  const minutesAndSeconds = clockToIso(millis % HOUR_MS, true).slice('1970-01-01T00'.length);
  return `${days < 0 ? '-' : ''}${hours}${minutesAndSeconds}`;
}

function toDate(stored: number, withTime: boolean, countsFrom1904: boolean): string | number {
  if (stored < 0 || stored >= LAST_SERIAL + 1) return stored;
  const daysBeforeFalseLeapDay = stored < FIRST_SURE_SERIAL - 1 ? 1 : 0;
  const serial = stored + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : daysBeforeFalseLeapDay);
  return clockToIso(Math.round((serial - UNIX_EPOCH_SERIAL) * DAY_MS), withTime);
}

/** Fills a format such as `00000` or `00-00-00`, under which 501 is shown, and meant, as 00501. */
function toPaddedCode(stored: number, pattern: string): string | number {
  if (!Number.isSafeInteger(stored) || stored < 0) return stored;
  const digits = [...String(stored)];
  const filled = [...pattern].reverse().map((place) => (place === '0' ? (digits.pop() ?? '0') : place));
  return digits.join('') + filled.reverse().join('');
}

/** The format of a code that shows a currency or percent sign. A sample of what it shows is read as any number is. */
function findUnitFormat(section: string, placeholders: string): ColumnFormat | undefined {
  const shown = section
    .replace(/\[\$([^\]-]*)[^\]]*\]/g, '$1')
    .replace(/\[[^\]]*\]|[_*].|["\\]/g, '')
    .replace(/[#0?](?:[#0?,.]*[#0?])?/, '1');
  const sample = parseNumber(shown);
  // A percent sign in quotes is only text, and does not scale the number.
  if (!sample?.unit || (sample.unit === '%' && !placeholders.includes('%'))) return undefined;
  const decimals = /\.([0#?]*)/.exec(placeholders)?.[1] ?? '';
  return unitFormat(sample.unit, sample.isUnitFirst, decimals.replace(/[#?]/g, '').length, decimals.length);
}

/** Interprets a format code, such as `dd mmm yyyy` or `#,##0.00 "€"`. */
export function interpretFormat(code: string, countsFrom1904: boolean): NumberStyle {
  const [section] = code.match(/^(?:"[^"]*"|\\.|[^;])*/) ?? [''];
  if (ZERO_PADDED.test(section)) {
    const pattern = section.replaceAll('\\', '');
    return { read: (stored) => toPaddedCode(stored, pattern) };
  }
  const placeholders = section.replace(LITERALS, '');
  // Beside the digits of a number, letters are a unit that lacks its quotes: the D of `0.00 USD` is no day.
  const showsDigits = /[#0?]|general/i.test(placeholders.replace(/(s\]?)[.,]0+/i, '$1'));
  if (showsDigits) return { format: findUnitFormat(section, placeholders) };
  if (/\[[hms]+\]/i.test(placeholders)) return { read: toDuration };
  const hasTime = /[hs]/i.test(placeholders);
  const hasDate = /[dy]|mmm/i.test(placeholders) || (!hasTime && /m/i.test(placeholders));
  if (hasDate) return { read: (stored) => toDate(stored, hasTime, countsFrom1904) };
  if (!hasTime) return {};
  return {
    read: (stored) =>
      stored < MAX_DURATION_DAYS ? toDuration(stored) : toDate(stored, true, countsFrom1904),
  };
}
