import { withPlainCharacters } from './characters.ts';

/** The powers of ten that traders' shorthand stands for, in any locale. */
const SHORTHAND = { k: 3, m: 6, mm: 6, mn: 6, b: 9, bn: 9, t: 12, tn: 12 };
const LARGEST_POWER = 14;

/** The text up to the last digit, and what follows it. */
const AFTER_DIGITS = /^(.*\d) ?(\D+)$/;

type Magnitude = [word: string, power: number];

const magnitudesByLocale = new Map<string | undefined, Magnitude[]>();

/** The words of the locale's compact numbers, such as `Mio.` and `万`. Some have one form for one and another for two. */
function learnWords(locale: string | undefined): Magnitude[] {
  const format = new Intl.NumberFormat(locale, { notation: 'compact', numberingSystem: 'latn' });
  const words: Magnitude[] = [];
  for (let power = 3; power <= LARGEST_POWER; power++) {
    for (const first of [1, 2, 5]) {
      const [, digits, word] =
        AFTER_DIGITS.exec(withPlainCharacters(format.format(first * 10 ** power))) ?? [];
      if (word) words.push([word.toLowerCase(), power - digits.replace(/\D/g, '').length + 1]);
    }
  }
  return words;
}

/** The longest words come first. Of two that are spelled alike, the locale's does: a Turkish `B` is a thousand. */
function getMagnitudes(locale: string | undefined): Magnitude[] {
  let magnitudes = magnitudesByLocale.get(locale);
  if (!magnitudes) {
    magnitudes = [...learnWords(locale), ...Object.entries(SHORTHAND)].sort(
      ([a], [b]) => b.length - a.length,
    );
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
