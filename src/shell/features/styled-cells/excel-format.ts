import type { CellFormat, NumberFormat } from '../../../../state/index.ts';
import { DEFAULT_DATE_PATTERN, fractionDigitsOf, partsOf } from '../../core/formats/index.ts';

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
const DIVISORS = Array.from({ length: 10 }, (_, shift) => Number(`1e-${shift}`));

function numberCode(format: NumberFormat): string | undefined {
  const { prefix = '', suffix = '', multiplyBy = 1 } = format;
  if (format.truncate || format.floor || format.ceiling) return undefined;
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

/** The Excel code of a format. There is none for text, nor for a format that Excel cannot show without changing the value. */
export function excelCodeOf(format: CellFormat | undefined): string | undefined {
  if (format?.cellFormatType === 'number') return numberCode(format);
  return format?.cellFormatType === 'date' ? dateCode(format.dateFormat || DEFAULT_DATE_PATTERN) : undefined;
}
