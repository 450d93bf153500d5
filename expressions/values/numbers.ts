const DECIMAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** The number of significant digits that a double holds for certain. */
export const CERTAIN_DIGITS = 15;

/**
 * The digits of a BigInt, of plain decimal text (as databases send big values), or of a Decimal-like object: one whose
 * `toString` gives such text, as those of decimal.js, big.js and Prisma do. Undefined for anything else.
 */
export function decimalTextOf(value: unknown): string | undefined {
  if (typeof value === 'string') return DECIMAL.test(value) ? value : undefined;
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null || !hasOwnText(value)) return undefined;
  const text = String(value);
  return DECIMAL.test(text) ? text : undefined;
}

function hasOwnText(value: object): boolean {
  if (value instanceof Date || Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
}

/** The double nearest to a number, a BigInt, plain decimal text or a Decimal-like object. Anything else is NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  return Number(decimalTextOf(value));
}

/** Every power of ten that a double holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** The double nearest to `value` rounded to a number of decimals, which may be negative. */
export function roundToDecimals(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals];
  if (scale === undefined) return Number(`${Math.round(value * 10 ** decimals)}e${-decimals}`);
  return Math.round(value * scale) / scale;
}

/** Rounds a fraction to the 15 digits that a double holds for certain, so 0.1 + 0.2 is 0.3. Whole digits all stay. */
export function withoutNoise(value: number): number {
  const size = Math.abs(value);
  if (Number.isInteger(value) || !(size < POWERS_OF_TEN[CERTAIN_DIGITS])) return value;
  // Most fractions were written with a few decimals. Finding that out is much faster than printing them.
  if (size < 1e9 && Math.round(value * 1e6) / 1e6 === value) return value;
  return Number(value.toPrecision(CERTAIN_DIGITS));
}

/**
 * Compares two doubles as they are shown, at 15 significant digits, so 1.1 + 2.2 equals 3.3.
 * The result is negative, zero or positive, or NaN if either is NaN.
 */
export function compareAsShown(a: number, b: number): number {
  if (a === b) return 0;
  const difference = a - b;
  const isClose = Math.abs(difference) <= Math.abs(a) * 2e-14 && Number.isFinite(difference);
  return isClose ? withoutNoise(a) - withoutNoise(b) : difference;
}

/** `a - b`, but zero for two numbers that are shown as equal. A spreadsheet does the same for 0.1 + 0.2 - 0.3. */
export function subtract(a: number, b: number): number {
  return compareAsShown(a, b) === 0 && Number.isFinite(a) ? 0 : a - b;
}
