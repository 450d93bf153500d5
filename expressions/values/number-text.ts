// The one grammar of written numbers. It knows no locale: the caller says which decimal mark is meant.
import { withPlainCharacters } from './characters.ts';
import { isCurrency } from './currencies.ts';

/** The character between the whole part of a number and its fraction. */
export type DecimalMark = '.' | ',';

/** Text that is a number under at least one decimal mark. */
export interface WrittenNumber {
  /** `-` also for brackets, as in `(7)`. */
  sign: '' | '+' | '-';
  /** The digits, with their decimal and thousands marks. */
  digits: string;
  /** The power of ten, with its sign, or `''`. */
  exponent: string;
  /** The decimal mark that the spelling proves: `none` for `12`, and `either` for `1.234`. */
  mark: DecimalMark | 'none' | 'either';
  /** A currency, `%` or `''`. */
  unit: string;
  /** Whether the unit stands before the digits. */
  isUnitFirst: boolean;
}

const MAX_LENGTH = 400;
const PLAIN = /^-?\d+(?:\.\d+)?$/;
const ANY_DIGIT = /\p{Nd}/u;
const EITHER_MARK = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** What precedes the digits, the digits, the exponent and what follows. A point that ends a word belongs to the word. */
const PARTS =
  /^(\D*?)((?:(?<!\p{L})[.,٫])?\d(?:[\d.,٫' ]*\d)?[.,٫]?)(?:(?:[eEЕе]|أس|[×·]10\^)([+-]?\d+))?(\D*)$/u;
const ARABIC_DECIMAL_MARK = '٫';

/** A thousands mark counts only between whole groups: of three digits, or of two in the Indian way (12,34,567). */
function spelling(decimal: string, thousands: string): RegExp {
  const grouped = `[1-9]\\d{0,2}([${thousands}' ])(?:(?:\\d{3}\\1)*|(?:\\d{2}\\1)*)\\d{3}`;
  return new RegExp(`^(?:\\d*|${grouped})(?:[${decimal}]\\d*)?$`);
}

const WITH_POINT = spelling(`.${ARABIC_DECIMAL_MARK}`, ',');
const WITH_COMMA = spelling(',', '.');

/** The mark of digits that have at most a point between them. */
function markOfPlain(digits: string): WrittenNumber['mark'] {
  if (!digits.includes('.')) return 'none';
  return EITHER_MARK.test(digits) ? 'either' : '.';
}

function provenMark(digits: string): WrittenNumber['mark'] | undefined {
  if (PLAIN.test(digits)) return markOfPlain(digits);
  const fitsPoint = WITH_POINT.test(digits);
  const fitsComma = WITH_COMMA.test(digits);
  if (fitsPoint && fitsComma) return /[.,]/.test(digits) ? 'either' : 'none';
  if (fitsPoint) return '.';
  return fitsComma ? ',' : undefined;
}

/** The sign that the text around the digits gives, or undefined if it has several or an unpaired bracket. */
function signAround(before: string, after: string): WrittenNumber['sign'] | undefined {
  const signs = `${before}0${after}`.replace(/[^-+()0]/g, '');
  if (signs === '0') return '';
  if (signs === '+0' || signs === '0+') return '+';
  return signs === '-0' || signs === '0-' || signs === '(0)' ? '-' : undefined;
}

const withoutSigns = (text: string): string => text.replace(/^[-+() ]+|[-+() ]+$/g, '');

/**
 * Takes a number apart. It may have the digits of any script, thousands marks, an exponent, one currency or percent sign,
 * and be negative as `-7`, `7-` or `(7)`. `isOtherUnit` can admit more units.
 */
export function parseNumber(
  text: string,
  isOtherUnit?: (unit: string) => boolean,
): WrittenNumber | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (PLAIN.test(text)) {
    const sign = text[0] === '-' ? '-' : '';
    const digits = sign ? text.slice(1) : text;
    return { sign, digits, exponent: '', mark: markOfPlain(digits), unit: '', isUnitFirst: false };
  }
  if (!ANY_DIGIT.test(text)) return undefined;
  const parts = PARTS.exec(withPlainCharacters(text));
  if (!parts) return undefined;
  const [, before, digits, exponent = '', after] = parts;
  const prefix = before && withoutSigns(before);
  const suffix = after && withoutSigns(after);
  if (prefix && suffix) return undefined;
  const unit = prefix || suffix;
  if (unit && unit !== '%' && !isCurrency(unit) && !isOtherUnit?.(unit)) return undefined;
  const mark = provenMark(digits);
  const sign = before === prefix && after === suffix ? '' : signAround(before, after);
  if (mark === undefined || sign === undefined) return undefined;
  return { sign, digits, exponent, mark, unit, isUnitFirst: prefix !== '' };
}

function toPlainDigits(digits: string, decimal: DecimalMark): string {
  const ungrouped = digits.replace(decimal === '.' ? /[,' ]/g : /[.' ]/g, '');
  return ungrouped.replace(/[,٫]/, '.').replace(/^\./, '0.').replace(/\.$/, '');
}

/** Moves the point instead of dividing, which would make 1.1% into 0.011000000000000001. */
function hundredth(decimal: string): string {
  const [whole, fraction = ''] = decimal.split('.');
  const padded = whole.padStart(3, '0');
  return `${padded.slice(0, -2)}.${padded.slice(-2)}${fraction}`;
}

/**
 * The number as programs write it, such as `-1234.5` or `1.5e-3`, with every digit kept. A percentage becomes a fraction.
 * Returns undefined if the spelling proves the other decimal mark.
 */
export function toDecimalText(number: WrittenNumber, decimal: DecimalMark): string | undefined {
  const { sign, digits, exponent, mark, unit } = number;
  if (mark !== decimal && (mark === '.' || mark === ',')) return undefined;
  const isPlain = (decimal === '.' || mark === 'none') && PLAIN.test(digits);
  const plain = isPlain ? digits : toPlainDigits(digits, decimal);
  return (sign === '-' ? '-' : '') + (unit === '%' ? hundredth(plain) : plain) + (exponent && `e${exponent}`);
}
