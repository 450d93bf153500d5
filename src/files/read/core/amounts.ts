// What statements add to the common grammar of numbers, and how ids differ from amounts.
import {
  parseNumber,
  toDecimalText,
  type DecimalMark,
  type WrittenNumber,
} from '../../../../expressions/values/index.ts';

/** A number in a file. */
export interface Amount extends WrittenNumber {
  /** Set where a statement marks it as a credit or a debit. */
  side?: 'credit' | 'debit';
}

const SIDE = /(?:(CR)|DR|DB)\.?$/i;
/** Excel's accounting format writes zero as a dash beside the currency. */
const ACCOUNTING_ZERO = /^(?:\p{Sc} *-|- *\p{Sc})$/u;
const MAX_CERTAIN_DIGITS = 15;
const MAX_DISTINCT_DIGITS = 17;

/** Takes apart a number, an amount marked `CR` or `DR`, or an accountant's zero. A debit is negative. */
export function parseAmount(text: string): Amount | undefined {
  const number = parseNumber(text);
  // A point with no decimals after it marks an ordinal.
  if (number) return number.digits.endsWith('.') || number.digits.endsWith(',') ? undefined : number;
  if (ACCOUNTING_ZERO.test(text)) return parseNumber(text.replace('-', '0'));
  const side = SIDE.exec(text);
  const amount = side && parseNumber(text.slice(0, side.index));
  if (!amount || amount.sign) return undefined;
  return side[1] ? { ...amount, side: 'credit' } : { ...amount, side: 'debit', sign: '-' };
}

/** The digits before the decimal mark. */
function countWholeDigits({ digits, mark }: Amount): number {
  return digits.split(mark === ',' ? ',' : '.')[0].replace(/\D/g, '').length;
}

const isLong = (amount: Amount): boolean =>
  amount.digits.length > MAX_CERTAIN_DIGITS && countWholeDigits(amount) > MAX_CERTAIN_DIGITS;

/** Whether reading it as a number would change an id: `00420`, more than 15 digits, or the security `92000E102`. */
export function isCode(amount: Amount): boolean {
  const { digits, exponent, mark, sign } = amount;
  // Some systems pad amounts with zeros, but an id has neither a sign nor cents.
  const isPadded = digits[0] === '0' && /^0\d/.test(digits) && !(sign && /[.,]\d\d$/.test(digits));
  if (isPadded || isLong(amount)) return true;
  return (
    exponent !== '' && mark === 'none' && /^\d/.test(exponent) && (digits.length > 1 || exponent.length > 2)
  );
}

/** Whether it could be a phone number with its country code. */
export function isPhoneLike({ sign, mark, digits, unit }: Amount): boolean {
  return sign === '+' && mark === 'none' && !unit && digits.length > 7;
}

/** Its value under a decimal mark, or NaN if it has the other mark or would lose whole digits. */
export function amountValue(amount: Amount, decimal: DecimalMark): number {
  const value = Number(toDecimalText(amount, decimal));
  const losesDigits = Math.abs(value) > Number.MAX_SAFE_INTEGER && isLong(amount);
  return Number.isFinite(value) && !losesDigits ? value : NaN;
}

/** Whether it has more digits than the 17 that tell any two doubles apart. */
export function isRounded({ digits }: Amount): boolean {
  if (digits.length <= MAX_DISTINCT_DIGITS) return false;
  return digits.replace(/\D/g, '').replace(/^0+|0+$/g, '').length > MAX_DISTINCT_DIGITS;
}

/** The digits after the decimal mark. */
export function countDecimals({ digits }: Amount, decimal: DecimalMark): number {
  const markIndex = Math.max(digits.lastIndexOf(decimal), digits.lastIndexOf('٫'));
  return markIndex < 0 ? 0 : digits.length - markIndex - 1;
}
