/** A decimal number of any length: `units` divided by ten to the power of `scale`. The scale is never negative. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

const PARTS = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/** Past the range of a double. Without a limit, the text `1e999999999` would ask for a billion digits. */
const MAX_EXPONENT = 400;

/** Reads plain decimal text, which may have an exponent. Undefined for other text, and past the largest exponent. */
export function parseDecimal(text: string): Decimal | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = PARTS.exec(text.trim()) ?? [];
  const digits = whole + fraction;
  if (digits === '' || Math.abs(Number(exponent)) > MAX_EXPONENT) return undefined;
  const units = sign === '-' ? -BigInt(digits) : BigInt(digits);
  const scale = fraction.length - Number(exponent);
  return scale < 0 ? { units: units * 10n ** BigInt(-scale), scale: 0 } : { units, scale };
}

/** The one way to write the number: no exponent, no plus sign, and no needless zero at either end. */
export function printDecimal({ units, scale }: Decimal): string {
  const sign = units < 0n ? '-' : '';
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const point = digits.length - scale;
  let end = digits.length;
  while (end > point && digits[end - 1] === '0') end--;
  const fraction = end > point ? `.${digits.slice(point, end)}` : '';
  return sign + digits.slice(0, point) + fraction;
}

function unitsAt({ units, scale }: Decimal, largerScale: number): bigint {
  return largerScale === scale ? units : units * 10n ** BigInt(largerScale - scale);
}

/** A way to round, by its name in `Intl.NumberFormat`. `halfExpand` goes to the nearest, and a half away from zero. */
export type Rounding = 'halfExpand' | 'trunc' | 'floor' | 'ceil';

/** Rounds to at most `decimals` decimals. */
export function roundDecimal(decimal: Decimal, decimals: number, rounding: Rounding = 'halfExpand'): Decimal {
  if (decimal.scale <= decimals) return decimal;
  const divisor = 10n ** BigInt(decimal.scale - decimals);
  const isNegative = decimal.units < 0n;
  // Division rounds toward zero, so the other ways first move the number away from it.
  const isAwayFromZero = rounding === (isNegative ? 'floor' : 'ceil');
  let shift = isAwayFromZero ? divisor - 1n : 0n;
  if (rounding === 'halfExpand') shift = divisor / 2n;
  return { units: (decimal.units + (isNegative ? -shift : shift)) / divisor, scale: decimals };
}

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: unitsAt(a, scale) + unitsAt(b, scale), scale };
}

export function multiplyDecimals(a: Decimal, b: Decimal): Decimal {
  return { units: a.units * b.units, scale: a.scale + b.scale };
}

/** Negative, zero or positive, as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  const scale = Math.max(a.scale, b.scale);
  return Math.sign(Number(unitsAt(a, scale) - unitsAt(b, scale)));
}
