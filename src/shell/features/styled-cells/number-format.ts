import {
  parseDecimal,
  printDecimal,
  toExactNumber,
  withoutNoise,
  type Decimal,
  type ExactNumber,
} from '../../../../expressions/values/index.ts';
import type { NumberFormat } from '../../../../state/index.ts';

const DEFAULT_MAX_DECIMALS = 3;

type Rounding = (value: number) => number;

/** The least and the most decimals. Where the two settings conflict, the most wins. */
export function fractionDigitsOf(format: NumberFormat): [least: number, most: number] {
  const least = format.minFractionDigits ?? 0;
  const most = format.maxFractionDigits ?? Math.max(least, DEFAULT_MAX_DECIMALS);
  return [Math.min(least, most), most];
}

const roundHalfAwayFromZero: Rounding = (value) => Math.sign(value) * Math.round(Math.abs(value));

/** How the format makes a number whole, if it does. */
function roundingOf(format: NumberFormat): Rounding | undefined {
  if (format.truncate) return Math.trunc;
  if (format.floor) return Math.floor;
  if (format.ceiling) return Math.ceil;
  return format.round ? roundHalfAwayFromZero : undefined;
}

function roundDecimal({ units, scale }: Decimal, round: Rounding): Decimal {
  const one = 10n ** BigInt(scale);
  const remainder = units % one;
  const isHalfOrMore = 2n * (remainder < 0n ? -remainder : remainder) >= one;
  // Every rounding depends only on the fraction's sign and on its side of a half, so a double can stand in for it.
  const fraction = Math.sign(Number(remainder)) * (isHalfOrMore ? 0.75 : 0.25);
  return { units: units / one + BigInt(round(fraction)), scale: 0 };
}

/** Multiplies and rounds. A number that has more digits than a double keeps them all. */
function scaleNumber(value: ExactNumber, factor: number, round?: Rounding): ExactNumber {
  const decimal = typeof value === 'string' ? parseDecimal(value) : undefined;
  const decimalFactor = decimal && parseDecimal(String(factor));
  if (decimal && decimalFactor) {
    const product = {
      units: decimal.units * decimalFactor.units,
      scale: decimal.scale + decimalFactor.scale,
    };
    return printDecimal(round ? roundDecimal(product, round) : product);
  }
  const product = withoutNoise(Number(value) * factor);
  return round ? round(product) : product;
}

function withoutSign(value: ExactNumber): number | Intl.StringNumericLiteral {
  return typeof value === 'number' ? Math.abs(value) : (value.replace(/^-/, '') as Intl.StringNumericLiteral);
}

/** Writes numbers, BigInts, decimal text and Decimal-like objects. It returns undefined for anything else. */
export function numberWriter(format: NumberFormat, locale?: string): (value: unknown) => string | undefined {
  const { prefix = '', suffix = '', multiplyBy = 1, absolute } = format;
  const [minimumFractionDigits, maximumFractionDigits] = fractionDigitsOf(format);
  const digits = new Intl.NumberFormat(format.preferredLocale ?? locale, {
    minimumFractionDigits,
    maximumFractionDigits,
    minimumIntegerDigits: format.minIntegerDigits,
  });
  const zero = digits.format(0);
  const round = roundingOf(format);
  return (value) => {
    const scaled = scaleNumber(toExactNumber(value), multiplyBy, round);
    if (Number.isNaN(scaled)) return undefined;
    const text = digits.format(withoutSign(scaled));
    const isNegative = Number(scaled) < 0 && !absolute && text !== zero;
    return (isNegative ? '-' : '') + prefix + text + suffix;
  };
}
