import { withPlainCharacters } from './characters.ts';

/** The powers of ten that traders' shorthand stands for, in any locale. */
const SHORTHAND = { k: 3, m: 6, mm: 6, mn: 6, b: 9, bn: 9, t: 12, tn: 12 };
const LARGEST_POWER = 16;
/** A word such as "million" has a form for each of these counts in some language. */
const PLURAL_SAMPLES = [1, 1.5, 2, 3, 5];

/** The text up to the last digit, and what follows it. */
const AFTER_DIGITS = /^(.*\d) ?(\D+)$/;

type Magnitude = [word: string, power: number];

const byLength = ([a]: Magnitude, [b]: Magnitude): number => b.length - a.length;

const compactWordsByLocale = new Map<string | undefined, Magnitude[]>();
const magnitudesByLocale = new Map<string | undefined, Magnitude[]>();

/** The words of the locale's compact numbers, such as `K`, `Mio.` and `万`, longest first, each with its power of ten. */
export function getCompactWords(locale: string | undefined): readonly Magnitude[] {
  const known = compactWordsByLocale.get(locale);
  if (known) return known;
  const format = new Intl.NumberFormat(locale, {
    notation: 'compact',
    numberingSystem: 'latn',
    useGrouping: false,
  });
  const powers = new Map<string, number>();
  for (let power = 3; power <= LARGEST_POWER; power++) {
    for (const count of PLURAL_SAMPLES) {
      const parts = format.formatToParts(count * 10 ** power);
      const words = parts.filter(({ type }) => type === 'compact').map(({ value }) => value);
      const digitCount = parts.find(({ type }) => type === 'integer')?.value.length ?? 1;
      if (words.length > 0) powers.set(words.join(' '), power + 1 - digitCount);
    }
  }
  const words = [...powers].sort(byLength);
  compactWordsByLocale.set(locale, words);
  return words;
}

/** The longest words come first. Of two that are spelled alike, the locale's does: a Turkish `B` is a thousand. */
function getMagnitudes(locale: string | undefined): Magnitude[] {
  let magnitudes = magnitudesByLocale.get(locale);
  if (!magnitudes) {
    const own = getCompactWords(locale).map(([word, power]): Magnitude => [
      withPlainCharacters(word).toLowerCase(),
      power,
    ]);
    magnitudes = [...own, ...Object.entries(SHORTHAND)].sort(byLength);
    magnitudesByLocale.set(locale, magnitudes);
  }
  return magnitudes;
}

/** Takes the `k` out of `$2k`, and gives the rest with the power of ten that it stood for. Undefined if there is none. */
export function splitMagnitude(text: string, locale?: string): { rest: string; power: number } | undefined {
  const [, head, tail] = AFTER_DIGITS.exec(withPlainCharacters(text)) ?? [];
  if (!tail) return undefined;
  const lowerTail = tail.toLowerCase();
  const magnitude = getMagnitudes(locale).find(
    ([word]) => lowerTail.startsWith(word) && !/^\p{L}/u.test(lowerTail.slice(word.length)),
  );
  return magnitude && { rest: head + tail.slice(magnitude[0].length), power: magnitude[1] };
}
