// Undoes a number format, so that what a cell shows can be typed or pasted back.
import {
  multiplyDecimals,
  parseDecimal,
  printDecimal,
  readDecimal,
  withoutNoise,
} from '../../../../expressions/values/index.ts';
import type { NumberFormat } from '../../../../state/index.ts';
import { intlFormatOf, shownFactorOf } from './number-format.ts';

const LARGEST_COMPACT_POWER = 16;
/** A word such as "million" has a form for each of these counts in some language. */
const PLURAL_SAMPLES = [1, 1.5, 2, 3, 5];

/** Spaces of any width, and the marks that set the direction of text. */
const withPlainSpaces = (text: string): string =>
  text.replace(/[\u061c\u200e\u200f]/g, '').replace(/\s/g, ' ');

/** The locale's abbreviations, such as `K` and `Mio.`, longest first, each with the number that it stands for. */
function abbreviationsOf(locale?: string): [word: string, size: number][] {
  const options = { notation: 'compact', numberingSystem: 'latn', useGrouping: false } as const;
  const compact = new Intl.NumberFormat(locale, options);
  const sizes = new Map<string, number>();
  for (let power = 3; power <= LARGEST_COMPACT_POWER; power++) {
    for (const count of PLURAL_SAMPLES) {
      const parts = compact.formatToParts(count * 10 ** power);
      const words = parts.filter(({ type }) => type === 'compact').map(({ value }) => value);
      const length = parts.find(({ type }) => type === 'integer')?.value.length ?? 1;
      if (words.length) sizes.set(withPlainSpaces(words.join(' ')), 10 ** (power + 1 - length));
    }
  }
  return [...sizes].sort(([a], [b]) => b.length - a.length);
}

const abbreviationsByLocale = new Map<string | undefined, ReturnType<typeof abbreviationsOf>>();

/** `text` without `word`, or undefined if it does not hold it. */
function without(text: string, word: string): string | undefined {
  const plain = withPlainSpaces(word).trim();
  const exact = plain ? text.indexOf(plain) : -1;
  const at = exact < 0 && plain ? text.toLowerCase().indexOf(plain.toLowerCase()) : exact;
  return at < 0 ? undefined : text.slice(0, at) + text.slice(at + plain.length);
}

/** Takes the abbreviation out of a compact number. Its size is 1 if there is none. */
function splitAbbreviation(text: string, locale?: string): { digits: string; size: number } {
  const abbreviations = abbreviationsByLocale.get(locale) ?? abbreviationsOf(locale);
  abbreviationsByLocale.set(locale, abbreviations);
  for (const [word, size] of abbreviations) {
    const digits = without(text, word);
    if (digits !== undefined && readDecimal(digits.trim(), locale)) return { digits, size };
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
