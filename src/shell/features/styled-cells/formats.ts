import {
  isBlank,
  toDate,
  toNumber,
  withoutNoise,
  type DataType,
} from '../../../../expressions/values/index.ts';
import type { CellFormat, NumberFormat, TextFormat } from '../../../../state/index.ts';
import { dateWriter, DEFAULT_DATE_PATTERN } from './date-pattern.ts';

/** Returns undefined for a blank, and for a value of another kind than the format's. */
export type Formatter = (value: unknown, type?: DataType) => string | undefined;

/** The least and the most decimals. Where the two settings conflict, the most wins. */
export function fractionDigitsOf({
  minFractionDigits = 0,
  maxFractionDigits,
}: NumberFormat): [number, number] {
  const most = maxFractionDigits ?? Math.max(minFractionDigits, 3);
  return [Math.min(minFractionDigits, most), most];
}

function numberFormatter(format: NumberFormat, locale?: string): Formatter {
  const { prefix = '', suffix = '', multiplyBy = 1, absolute } = format;
  const [minimumFractionDigits, maximumFractionDigits] = fractionDigitsOf(format);
  const options = {
    minimumFractionDigits,
    maximumFractionDigits,
    minimumIntegerDigits: format.minIntegerDigits,
  };
  const digits = new Intl.NumberFormat(format.preferredLocale ?? locale, options);
  const zero = digits.format(0);
  const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));
  const whole = format.truncate
    ? Math.trunc
    : format.floor
      ? Math.floor
      : format.ceiling
        ? Math.ceil
        : format.round
          ? round
          : undefined;
  return (value, type) => {
    if (typeof value === 'string' && type !== 'number') return undefined;
    const scaled = withoutNoise(toNumber(value) * multiplyBy);
    if (Number.isNaN(scaled) || type === 'date') return undefined;
    const number = whole ? whole(scaled) : scaled;
    // A bigint, or a database's decimal text, has more digits than a number holds.
    const isExact = typeof value !== 'number' && multiplyBy === 1 && !whole;
    const text = digits.format(
      isExact ? (String(value).replace('-', '') as unknown as number) : Math.abs(number),
    );
    return (number < 0 && !absolute && text !== zero ? '-' : '') + prefix + text + suffix;
  };
}

function textFormatter(
  { prefix = '', suffix = '', trim, case: casing }: TextFormat,
  locale?: string,
): Formatter {
  return (value, type = 'text') => {
    if (typeof value !== 'string' || type !== 'text' || isBlank(value)) return undefined;
    const text = trim ? value.trim() : value;
    const cased =
      casing === 'upperCase'
        ? text.toLocaleUpperCase(locale)
        : casing
          ? text.toLocaleLowerCase(locale)
          : text;
    return prefix + cased + suffix;
  };
}

export function formatterOf(format: CellFormat, locale?: string): Formatter {
  if (format.cellFormatType === 'number') return numberFormatter(format, locale);
  if (format.cellFormatType === 'text') return textFormatter(format, locale);
  const write = dateWriter(format.dateFormat || DEFAULT_DATE_PATTERN, format.preferredLocale ?? locale);
  return (value, type) => {
    const date = type === 'date' && toDate(value);
    return date ? write(date) : undefined;
  };
}
