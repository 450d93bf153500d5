import { withoutNoise } from '../../../../expressions/values/index.ts';
import type { CellFormat, NumberFormat } from '../../../../state/index.ts';
import {
  DEFAULT_DATE_PATTERN,
  fractionDigitsOf,
  intlFormatOf,
  shownFactorOf,
  partsOf,
} from '../../core/formats/index.ts';

const quoted = (text: string): string => text && `"${text.replaceAll('"', '"\\""')}"`;

/** The code for the digits of a number that is divided by ten to the power of `shift` when it is shown. */
function digitsCode(format: NumberFormat, shift: number): string | undefined {
  const [least, most] = format.round ? [0, 0] : fractionDigitsOf(format);
  const zeros = '0'.repeat(format.minIntegerDigits ?? 1);
  // Each comma after the digits divides by a thousand.
  const commasFor = (places: number): string => ','.repeat(places / 3);
  if (shift % 3 === 0) {
    // Excel shows the point even with no decimals after it, so optional decimals start with a fixed one.
    const fraction = most ? `.${'0'.repeat(Math.max(least, 1)).padEnd(most, '#')}` : '';
    return zeros.padStart(4, '#').replace(/.{3}$/, ',$&') + fraction + commasFor(shift);
  }
  // Excel has no other divisor. But a point that is written as text between the digits shows 75 as 0.75.
  const decimals = [shift, shift - 3, shift - 6].find(
    (count) => count > 0 && count >= least && count <= most,
  );
  return decimals ? `${zeros}\\.${'0'.repeat(decimals)}${commasFor(shift - decimals)}` : undefined;
}

/** The powers of ten that a format may multiply by, each at the index of the places that it shifts the point. */
const DIVISORS = Array.from({ length: 16 }, (_, shift) => Number(`1e-${shift}`));

function numberCode(format: NumberFormat): string | undefined {
  const { prefix = '', suffix = '', multiplyBy = 1 } = format;
  if (format.binWidth || format.truncate || format.floor || format.ceiling) return undefined;
  // A percent sign outside quotes multiplies by a hundred.
  const percentAt = multiplyBy === 100 ? suffix.indexOf('%') : -1;
  const shift = percentAt >= 0 ? 0 : DIVISORS.indexOf(multiplyBy);
  const digits = shift >= 0 ? digitsCode(format, shift) : undefined;
  if (digits === undefined) return undefined;
  const end =
    percentAt >= 0
      ? `${quoted(suffix.slice(0, percentAt))}%${quoted(suffix.slice(percentAt + 1))}`
      : quoted(suffix);
  const code = quoted(prefix) + digits + end;
  return format.absolute ? `${code};${code}` : code;
}

const DIGIT_PARTS = new Set(['integer', 'group', 'decimal', 'fraction']);

/** A preset as a format with a prefix, a suffix and a factor. A compact one is right only for numbers as large as `size`. */
function withoutPreset(format: NumberFormat, locale: string | undefined, size: number): NumberFormat {
  const { style, prefix = '', suffix = '', multiplyBy = 1 } = format;
  if (!style) return format;
  const [minFractionDigits, maxFractionDigits] = fractionDigitsOf(format);
  const plain = { ...format, style: undefined, minFractionDigits, maxFractionDigits };
  if (style === 'percent') return { ...plain, multiplyBy: shownFactorOf(format), suffix: `%${suffix}` };
  const parts = intlFormatOf(format, locale, { useGrouping: false, minimumIntegerDigits: 1 }).formatToParts(
    size * multiplyBy,
  );
  const textOf = (some: Intl.NumberFormatPart[]): string => some.map(({ value }) => value).join('');
  const isDigits = ({ type }: Intl.NumberFormatPart): boolean => DIGIT_PARTS.has(type);
  const isShortened = parts.some(({ type }) => type === 'compact');
  const shownDigits = textOf(parts.filter(({ type }) => type === 'integer')).length;
  const shift = isShortened ? Math.floor(Math.log10(size * multiplyBy)) + 1 - shownDigits : 0;
  return {
    ...plain,
    prefix: prefix + textOf(parts.slice(0, parts.findIndex(isDigits))),
    suffix: textOf(parts.slice(parts.findLastIndex(isDigits) + 1)) + suffix,
    multiplyBy: withoutNoise(multiplyBy / 10 ** shift),
  };
}

function dateField(letter: string, length: number): string | undefined {
  if (letter === 'y') return length === 2 ? 'yy' : 'yyyy';
  if (letter === 'M' || letter === 'L') return 'm'.repeat(Math.min(length, 5));
  if (letter === 'E') return length === 4 ? 'dddd' : 'ddd';
  if (letter === 'a') return 'AM/PM';
  if (letter === 'S') return '0'.repeat(Math.min(length, 3));
  return 'dHhms'.includes(letter) ? letter.toLowerCase().repeat(Math.min(length, 2)) : undefined;
}

function dateCode(pattern: string): string | undefined {
  const codes = partsOf(pattern).map((part) => {
    if (part.letter !== undefined) return dateField(part.letter, part.length);
    return /^[-:. ]+$/.test(part.text) ? part.text : quoted(part.text);
  });
  return codes.includes(undefined) ? undefined : codes.join('');
}

/**
 * The Excel code of a format. There is none for text, nor for a format that Excel cannot show without changing the value.
 * That of a compact format is for numbers as large as `size`, a power of ten.
 */
export function excelCodeOf(format: CellFormat | undefined, locale?: string, size = 1): string | undefined {
  if (format?.cellFormatType === 'number') return numberCode(withoutPreset(format, locale, size));
  return format?.cellFormatType === 'date' ? dateCode(format.dateFormat || DEFAULT_DATE_PATTERN) : undefined;
}
