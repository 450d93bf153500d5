import { compareDecimals, parseDecimal, printDecimal } from './decimal.ts';
import { CERTAIN_DIGITS, compareAsShown, decimalTextOf, toNumber, withoutNoise } from './numbers.ts';

/** A number with all its digits: a double where one holds them, and otherwise decimal text in its one plain form. */
export type ExactNumber = number | string;

const PLAIN_DECIMAL = /^-?\d+(?:\.\d+)?$/;

/** The digits from the first that is not zero to the last. `text` is as `printDecimal` writes it. */
function countSignificantDigits(text: string): number {
  const digits = text.replace(/[-.]/g, '');
  const first = digits.search(/[1-9]/);
  let end = digits.length;
  while (end > 0 && digits[end - 1] === '0') end--;
  return first === -1 ? 0 : end - first;
}

function readExact(text: string): ExactNumber {
  const nearest = Number(text);
  if (text.length <= CERTAIN_DIGITS) return nearest;
  const decimal = parseDecimal(text);
  if (!decimal) return nearest;
  const plain = printDecimal(decimal);
  const isSafeInteger = Number.isSafeInteger(nearest) && !plain.includes('.');
  return isSafeInteger || countSignificantDigits(plain) <= CERTAIN_DIGITS ? nearest : plain;
}

/** Reads a number, a BigInt, plain decimal text or a Decimal-like object without losing a digit. Anything else is NaN. */
export function toExactNumber(value: unknown): ExactNumber {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) return Number(value);
  const text = decimalTextOf(value);
  return text === undefined ? NaN : readExact(text);
}

/** A key that two values share if they are the same number as shown: `5`, `5n` and `'5.0'`, or 0.3 and 0.1 + 0.2. */
export function toNumberKey(value: unknown): ExactNumber {
  if (typeof value !== 'number') return toExactNumber(value);
  const isLongInteger = Number.isInteger(value) && !Number.isSafeInteger(value);
  return isLongInteger ? readExact(String(value)) : withoutNoise(value);
}

function compareDigits(a: ExactNumber, b: ExactNumber): number {
  const left = parseDecimal(String(a));
  const right = parseDecimal(String(b));
  return left && right ? compareDecimals(left, right) : Number(a) - Number(b);
}

/**
 * The comparison that filters and expressions use. A double counts as it is shown, at 15 significant digits, and a
 * longer number counts with all its digits. The result is negative, zero or positive, or NaN if either is NaN.
 */
export function compareNumbers(a: ExactNumber, b: ExactNumber): number {
  if (typeof a === 'number' && typeof b === 'number') return compareAsShown(a, b);
  const roughly = compareAsShown(Number(a), Number(b));
  const areFarApart = !(Math.abs(roughly) <= Math.abs(Number(a)) * 2e-14);
  if (areFarApart) return roughly;
  // A double also equals its own longest spelling, so a filter for 0.3333333333333333 finds 1 / 3.
  if (compareDigits(a, b) === 0) return 0;
  return compareDigits(toNumberKey(a), toNumberKey(b));
}

/** The order that sorting uses, of two values that are numbers of any kind. Only the very same numbers tie. */
export function orderNumbers(a: unknown, b: unknown): number {
  const left = toNumber(a);
  const right = toNumber(b);
  if (left !== right) return left < right ? -1 : 1;
  if (a === b) return 0;
  const exactLeft = toExactNumber(a);
  const exactRight = toExactNumber(b);
  return exactLeft === exactRight ? 0 : compareDigits(exactLeft, exactRight);
}

function createLike(sample: object, text: string): unknown {
  try {
    const Class = sample.constructor as { new (text: string): unknown; fromString?(text: string): unknown };
    const created = typeof Class.fromString === 'function' ? Class.fromString(text) : new Class(text);
    const isSameNumber = toExactNumber(created) === toExactNumber(text);
    return created instanceof Class && isSameNumber ? created : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The number that plain decimal `text` stands for, in the type of `sample`: a BigInt, decimal text, a Decimal-like
 * object, or else a double. Undefined if that type cannot hold it, such as a fraction in place of a BigInt.
 */
export function toNumberLike(sample: unknown, text: string): unknown {
  // A paste reads many such cells, and they need no BigInt.
  if (typeof sample === 'number' && PLAIN_DECIMAL.test(text)) return Number(text);
  const decimal = parseDecimal(text);
  if (!decimal) return undefined;
  if (decimalTextOf(sample) === undefined) return Number(text);
  const plain = printDecimal(decimal);
  if (typeof sample === 'bigint') return plain.includes('.') ? undefined : BigInt(plain);
  return typeof sample === 'object' && sample !== null ? createLike(sample, plain) : plain;
}
