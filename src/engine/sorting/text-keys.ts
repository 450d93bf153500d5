/*
 * A collator compares two texts at a time, which is slow for a million. It decides by the base letters first, and looks
 * at accents and case only if those are all equal. So the ranks of a text's base letters, packed into one number, order
 * it as the collator would. The collator itself supplies the ranks, and says where they do not hold.
 */

/** The characters that get a rank: ASCII, and the Latin, Greek and Cyrillic letters. */
const RANKED_BLOCKS = [
  [0x20, 0x7e],
  [0xc0, 0x17f],
  [0x386, 0x3ce],
  [0x400, 0x45f],
];
const CODE_LIMIT = 0x460;

/** It sorts after every other character. */
const LAST_CHARACTER = '\uffff';
/** It has no weight, and keeps its neighbours from being read as one letter. */
const GRAPHEME_JOINER = '\u034f';
/** The only letter of three characters that holds no letter of two. It is Breton. */
const LONG_LETTER = /c'h/i;
/** A letter that starts within a key may end this many characters after it, as the Hungarian `ccs` does. */
const LOOK_AHEAD = 2;

/** In place of a rank, this says that only the collator can place a character. */
const NO_RANK = 0xff;

/** Turns a few characters of a text into a number that sorts as they do in one locale. */
export class TextKeys {
  /** The number of characters in a key. */
  readonly length: number;
  private readonly compare: (a: string, b: string) => number;
  /** By character code. It is 0 for a character with no rank. */
  private readonly ranks = new Uint8Array(CODE_LIMIT);
  /** What a rank is worth at each place of a key. The end of a text counts as rank 0. */
  private readonly weights: Float64Array;
  /**
   * For each pair of character codes, the rank of the second, or 0 until the pair is first met. It has none if the locale
   * reads the two as one letter, as Czech does `ch`.
   */
  private readonly ranksInPairs = new Uint8Array(CODE_LIMIT * CODE_LIMIT);

  constructor(locale: string | undefined) {
    this.compare = new Intl.Collator(locale, { sensitivity: 'base' }).compare;
    const radix = this.rankCharacters() + 1;
    this.length = Math.floor(Math.log2(Number.MAX_SAFE_INTEGER) / Math.log2(radix));
    this.weights = new Float64Array(this.length).fill(1);
    for (let place = this.length - 2; place >= 0; place--)
      this.weights[place] = this.weights[place + 1] * radix;
  }

  /**
   * Writes to `keys[index]` the key of `length` characters from `offset` on, or NaN if only the collator can place them.
   * Of two texts whose earlier keys are equal, the one with the lesser key comes first. The sum is built up in the array,
   * because the compiler may put a local one on the heap at every step.
   */
  writeKey(text: string, offset: number, length: number, keys: Float64Array, index: number): void {
    const { ranksInPairs, weights } = this;
    const checkedLength = Math.min(text.length - offset, length + LOOK_AHEAD);
    let previous = 0;
    keys[index] = 0;
    for (let place = 0; place < checkedLength; place++) {
      const code = text.charCodeAt(offset + place);
      const known = code < CODE_LIMIT ? ranksInPairs[previous * CODE_LIMIT + code] : NO_RANK;
      const rank = known || this.rankPair(previous, code);
      if (rank === NO_RANK) {
        keys[index] = NaN;
        return;
      }
      if (place < length) keys[index] += rank * weights[place];
      previous = code;
    }
  }

  /** Returns the highest rank. A character that is ignored, or that counts as several as `ß` does, gets none. */
  private rankCharacters(): number {
    const { compare } = this;
    const characters = RANKED_BLOCKS.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, index) => String.fromCharCode(first + index)),
    );
    let rank = 0;
    let previous = '';
    for (const character of characters.sort(compare)) {
      if (compare(previous, character) !== 0) {
        const startsWithPrevious = previous !== '' && compare(previous + LAST_CHARACTER, character) > 0;
        if (startsWithPrevious) continue;
        if (rank === NO_RANK - 1) break;
        rank++;
        previous = character;
      }
      this.ranks[character.charCodeAt(0)] = rank;
    }
    return rank;
  }

  /** Fills in `ranksInPairs`. The start of a key has 0 for `first`. */
  private rankPair(first: number, second: number): number {
    const isRanked = this.ranks[second] > 0 && (first === 0 || this.areSeparate(first, second));
    const rank = isRanked ? this.ranks[second] : NO_RANK;
    this.ranksInPairs[first * CODE_LIMIT + second] = rank;
    return rank;
  }

  private areSeparate(first: number, second: number): boolean {
    const pair = String.fromCharCode(first, second);
    const letter = LONG_LETTER.test(`${pair}h`) ? `${pair}h` : pair;
    return this.compare(letter, Array.from(letter).join(GRAPHEME_JOINER)) === 0;
  }
}

const keysByLocale = new Map<string | undefined, TextKeys>();

export function getTextKeys(locale: string | undefined): TextKeys {
  const keys = keysByLocale.get(locale) ?? new TextKeys(locale);
  keysByLocale.set(locale, keys);
  return keys;
}

let defaultLocale: string | undefined;

export function isDefaultLocale(locale: string | undefined): boolean {
  if (locale === undefined) return true;
  defaultLocale ??= new Intl.Collator().resolvedOptions().locale;
  return locale === defaultLocale;
}
