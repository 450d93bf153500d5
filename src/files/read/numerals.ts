import { readNumber } from '../../../expressions/values/index.ts';
import type { DecimalMark } from './types.ts';

/** Text that is a number in at least one convention. */
export interface Numeral {
  /** The sign, digits and marks. */
  text: string;
  /** The decimal mark that the spelling proves: `none` for `12`, and `either` for `1.234`. */
  mark: DecimalMark | 'none' | 'either';
  /** A currency sign, `%` or nothing. */
  unit: string;
  /** Whether it is more likely an id or phone number: leading zeros, a country code or more than 15 digits. */
  code: boolean;
}

const INTEGER = /^-?(?:0|[1-9]\d{0,14})$/;
const FRACTION = /^-?(?:0|[1-9]\d{0,14})\.\d+$/;
const EITHER = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const WORD_OR_DATE = /^(?:[a-z]|\d+[-/]\d)/i;
const DRESSED =
  /^([+-]?)(\p{Sc}?)\s?([+-]?)([\d.,](?:[\d.,'’\s]*[\d.,])?(?:e[+-]?\d+)?)\s?([\p{Sc}%]?)(-?)$/iu;

const spelling = (decimal: string, group: string): RegExp => {
  const whole = `(?:\\d*|[1-9]\\d{0,2}([${group}'’\\s])(?:(?:\\d{3}\\1)*|(?:\\d{2}\\1)*)\\d{3})`;
  return new RegExp(`^(?=[.,]?\\d)${whole}(?:[${decimal}]\\d+)?(?:e[+-]?\\d+)?$`, 'i');
};
const WITH_POINT = spelling('.', ',');
const WITH_COMMA = spelling(',', '.');

/** Understands grouping, currency signs, percentages, and the negatives `(7)` and `7-`. */
export function parseNumeral(text: string): Numeral | undefined {
  if (INTEGER.test(text)) return { text, mark: 'none', unit: '', code: false };
  if (FRACTION.test(text)) return { text, mark: EITHER.test(text) ? 'either' : '.', unit: '', code: false };
  if (text.length > 400 || WORD_OR_DATE.test(text)) return undefined;
  const plain = text
    .replace(/[−．０-９]/g, (char) => (char === '−' ? '-' : char.normalize('NFKC')))
    .replace(/^\((.+)\)$/, '-$1');
  const parts = DRESSED.exec(plain);
  if (!parts) return undefined;
  const [, before, currency, between, digits, suffix, after] = parts;
  const sign = before + between + after;
  const [point, comma] = [WITH_POINT.test(digits), WITH_COMMA.test(digits)];
  if (sign.length > 1 || (currency && suffix) || (!point && !comma)) return undefined;
  const mark = point && comma ? (/[.,]/.test(digits) ? 'either' : 'none') : point ? '.' : ',';
  const whole = digits.split(point ? /[.e]/i : /[,e]/i)[0].replace(/\D/g, '');
  const code =
    /^0\d/.test(digits) || whole.length > 15 || (sign === '+' && mark === 'none' && whole.length > 7);
  return { text: (sign === '-' ? '-' : '') + digits, mark, unit: currency || suffix, code };
}

/** The value of a numeral in a column whose mark is `decimal`, or NaN when it has the other mark or would lose whole digits. */
export function numeralValue({ text, mark, unit, code }: Numeral, decimal: DecimalMark): number {
  if (mark !== decimal && (mark === '.' || mark === ',')) return NaN;
  let value = decimal === '.' || mark === 'none' ? Number(text) : NaN;
  if (Number.isNaN(value)) value = readNumber(text, decimal === '.' ? 'en' : 'de');
  if (!Number.isFinite(value) || (code && Math.abs(value) > Number.MAX_SAFE_INTEGER)) return NaN;
  return unit === '%' ? Number((value / 100).toPrecision(15)) : value;
}

/** Whether a numeral has more digits than the 17 that tell any two doubles apart. */
export function isRounded({ text }: Numeral): boolean {
  return text.length > 18 && text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length > 17;
}
