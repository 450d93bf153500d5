// Undoes a number format, so that what a cell shows can be typed or pasted back.
import {
  getCompactWords,
  multiplyDecimals,
  parseDecimal,
  printDecimal,
  readDecimal,
  withoutNoise,
} from '../../../../expressions/values/index.ts';
import type { NumberFormat } from '../../../../state/index.ts';
import { intlFormatOf, shownFactorOf } from './number-format.ts';

/** Spaces of any width, and the marks that set the direction of text. */
const withPlainSpaces = (text: string): string =>
  text.replace(/[\u061c\u200e\u200f]/g, '').replace(/\s/g, ' ');

/** `text` without `word`, or undefined if it does not hold it. */
function without(text: string, word: string): string | undefined {
  const plain = withPlainSpaces(word).trim();
  const exact = plain ? text.indexOf(plain) : -1;
  const at = exact < 0 && plain ? text.toLowerCase().indexOf(plain.toLowerCase()) : exact;
  return at < 0 ? undefined : text.slice(0, at) + text.slice(at + plain.length);
}

/** Takes the abbreviation out of a compact number. Its size is 1 if there is none. */
function splitAbbreviation(text: string, locale?: string): { digits: string; size: number } {
  for (const [word, power] of getCompactWords(locale)) {
    const digits = without(text, word);
    if (digits !== undefined && readDecimal(digits.trim(), locale)) return { digits, size: 10 ** power };
  }
  return { digits: text, size: 1 };
}

/** The texts that the format puts around the digits, apart from a compact number's abbreviation. */
function unitsOf(format: NumberFormat, locale?: string): string[] {
  const parts = format.style ? intlFormatOf(format, locale).formatToParts(1) : [];
  const signs = parts.filter(({ type }) => type === 'currency' || type === 'percentSign');
  return [format.prefix ?? '', format.suffix ?? '', ...signs.map(({ value }) => value)];
}

function rescale(text: string, size: number, factor: number): string | undefined {
  const decimal = parseDecimal(text);
  const ratio = withoutNoise(size / factor);
  const multiplier = parseDecimal(String(ratio));
  if (!decimal || !multiplier) return undefined;
  // A ratio such as a third has no exact decimal form.
  const isExact = String(multiplier.units).replace(/0+$/, '').length < 15;
  return isExact
    ? printDecimal(multiplyDecimals(decimal, multiplier))
    : String(withoutNoise((Number(text) * size) / factor));
}

/**
 * Reads text that has a number format's unit or abbreviation, such as `$1.2M` or `75 bp`, as plain decimal text. It returns
 * undefined for any other text. With `isBareShown`, digits alone are on the format's scale too, so `10` means 10%.
 */
export function readShownNumber(
  text: string,
  format: NumberFormat,
  shellLocale?: string,
  isBareShown = false,
): string | undefined {
  const isBare = /^[-+\d., ]*$/.test(text);
  if (isBare && !isBareShown) return undefined;
  const locale = format.preferredLocale ?? shellLocale;
  const whole = withPlainSpaces(text);
  const bare = unitsOf(format, locale).reduce((rest, unit) => without(rest, unit) ?? rest, whole);
  const { digits, size } = splitAbbreviation(bare, locale);
  if ((digits === whole && !isBareShown) || digits.includes('%')) return undefined;
  const decimal = readDecimal(digits.trim(), locale);
  return decimal && rescale(decimal, size, shownFactorOf(format));
}
