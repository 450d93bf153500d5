import {
  addDecimals,
  multiplyDecimals,
  parseDecimal,
  printDecimal,
  roundDecimal,
  toExactNumber,
  withoutNoise,
  type ExactNumber,
  type Rounding,
} from '../../../../expressions/values/index.ts';
import type { NumberFormat } from '../../../../state/index.ts';

const DEFAULT_CURRENCY = 'USD';
const DEFAULT_MAX_DECIMALS = { plain: 3, percent: 2, compact: 1 };

type NumberWriter = (value: ExactNumber) => string;

const ROUNDINGS: Record<Rounding, (value: number) => number> = {
  trunc: Math.trunc,
  floor: Math.floor,
  ceil: Math.ceil,
  halfExpand: (value) => Math.sign(value) * Math.round(Math.abs(value)),
};

/** How the format makes a number whole, if it does. */
function roundingOf(format: NumberFormat): Rounding | undefined {
  if (format.truncate) return 'trunc';
  if (format.floor) return 'floor';
  if (format.ceiling) return 'ceil';
  return format.round ? 'halfExpand' : undefined;
}

/** What a value is multiplied by to give the number that is shown. */
export function shownFactorOf({ multiplyBy = 1, style }: NumberFormat): number {
  return style === 'percent' ? withoutNoise(multiplyBy * 100) : multiplyBy;
}

function defaultDigitsOf({
  style,
  currency = DEFAULT_CURRENCY,
}: NumberFormat): [least: number, most: number] {
  if (style !== 'currency') return [0, DEFAULT_MAX_DECIMALS[style ?? 'plain']];
  const { maximumFractionDigits = 2 } = new Intl.NumberFormat('en', { style, currency }).resolvedOptions();
  return [maximumFractionDigits, maximumFractionDigits];
}

/** The least and the most decimals. Where the two settings conflict, the most wins. */
export function fractionDigitsOf(format: NumberFormat): [least: number, most: number] {
  if (format.style && roundingOf(format)) return [0, 0];
  const [defaultLeast, defaultMost] = defaultDigitsOf(format);
  const least = format.minFractionDigits ?? defaultLeast;
  const most = format.maxFractionDigits ?? Math.max(least, defaultMost);
  return [Math.min(least, most), most];
}

function presetOptionsOf({ style, currency }: NumberFormat): Intl.NumberFormatOptions {
  if (style === 'currency') return { style, currency: currency ?? DEFAULT_CURRENCY };
  if (style === 'compact') return { notation: style, ...(currency && { style: 'currency', currency }) };
  return { style };
}

/** The format's preset and digits, without its prefix, suffix and `multiplyBy`. */
export function intlFormatOf(
  format: NumberFormat,
  locale?: string,
  options?: Intl.NumberFormatOptions,
): Intl.NumberFormat {
  const [minimumFractionDigits, maximumFractionDigits] = fractionDigitsOf(format);
  return new Intl.NumberFormat(format.preferredLocale ?? locale, {
    ...presetOptionsOf(format),
    minimumFractionDigits,
    maximumFractionDigits,
    minimumIntegerDigits: format.minIntegerDigits,
    ...options,
  });
}

/** Multiplies and rounds. A number that has more digits than a double keeps them all. */
function scaleNumber(value: ExactNumber, factor: number, rounding?: Rounding): ExactNumber {
  const decimal = typeof value === 'string' ? parseDecimal(value) : undefined;
  const decimalFactor = decimal && parseDecimal(String(factor));
  if (decimal && decimalFactor) {
    const product = multiplyDecimals(decimal, decimalFactor);
    return printDecimal(rounding ? roundDecimal(product, 0, rounding) : product);
  }
  const product = withoutNoise(Number(value) * factor);
  return rounding ? ROUNDINGS[rounding](product) : product;
}

function withoutSign(value: ExactNumber): number | Intl.StringNumericLiteral {
  return typeof value === 'number' ? Math.abs(value) : (value.replace(/^-/, '') as Intl.StringNumericLiteral);
}

function plainWriter(format: NumberFormat, locale?: string): NumberWriter {
  const { prefix = '', suffix = '', multiplyBy = 1, absolute } = format;
  const digits = intlFormatOf(format, locale);
  const zero = digits.format(0);
  const rounding = roundingOf(format);
  return (value) => {
    const scaled = scaleNumber(value, multiplyBy, rounding);
    const text = digits.format(withoutSign(scaled));
    const isNegative = Number(scaled) < 0 && !absolute && text !== zero;
    return (isNegative ? '-' : '') + prefix + text + suffix;
  };
}

/** The locale places a preset's sign, and `Intl` rounds, because only it knows which digits a compact number shows. */
function presetWriter(format: NumberFormat, locale?: string): NumberWriter {
  const { prefix = '', suffix = '', multiplyBy = 1 } = format;
  const signDisplay = format.absolute ? 'never' : 'negative';
  const preset = intlFormatOf(format, locale, { signDisplay, roundingMode: roundingOf(format) });
  return (value) => {
    const text = preset.format(scaleNumber(value, multiplyBy) as number | Intl.StringNumericLiteral);
    return text.startsWith('-') ? `-${prefix}${text.slice(1)}${suffix}` : prefix + text + suffix;
  };
}

function binWriter(write: NumberWriter, width: number): NumberWriter {
  const step = parseDecimal(String(width));
  return (start) => {
    const decimal = parseDecimal(String(start));
    if (!decimal || !step) return write(start);
    return `${write(start)} – ${write(printDecimal(addDecimals(decimal, step)))}`;
  };
}

/** Writes numbers, BigInts, decimal text and Decimal-like objects. It returns undefined for anything else. */
export function numberWriter(format: NumberFormat, locale?: string): (value: unknown) => string | undefined {
  const writeOne = format.style ? presetWriter(format, locale) : plainWriter(format, locale);
  const write = format.binWidth ? binWriter(writeOne, format.binWidth) : writeOne;
  return (value) => {
    const number = toExactNumber(value);
    return Number.isNaN(number) ? undefined : write(number);
  };
}
