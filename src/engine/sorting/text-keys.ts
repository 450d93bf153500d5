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

const UNKNOWN = 0;
const SEPARATE = 1;
const JOINED = 2;

/** Turns a few characters of a text into a number that sorts as they do in one locale. */
export class TextKeys {
  /** The number of characters in a key. */
  readonly length: number;
  private readonly compare: (a: string, b: string) => number;
  /** By character code. It is 0 for a character with no rank, and for the end of a text. */
  private readonly ranks = new Uint16Array(CODE_LIMIT);
  private readonly radix: number;
  /** For each pair of character codes, whether the locale reads the two as one letter, as Czech does `ch`. */
  private readonly pairs = new Uint8Array(CODE_LIMIT * CODE_LIMIT);

  constructor(locale: string | undefined) {
    this.compare = new Intl.Collator(locale, { sensitivity: 'base' }).compare;
    this.radix = this.rankCharacters() + 1;
    this.length = Math.floor(Math.log2(Number.MAX_SAFE_INTEGER) / Math.log2(this.radix));
  }

  /**
   * Returns the key of `length` characters from `offset` on, or NaN if only the collator can place them. Of two texts whose
   * earlier keys are equal, the one with the lesser key comes first.
   */
  keyOf(text: string, offset: number, length: number): number {
    const { ranks, radix, pairs } = this;
    const end = offset + length;
    const checkedEnd = Math.min(text.length, end + LOOK_AHEAD);
    let key = 0;
    let previous = 0;
    let index = offset;
    for (; index < checkedEnd; index++) {
      const code = text.charCodeAt(index);
      if (code >= CODE_LIMIT || ranks[code] === 0) return NaN;
      if (previous !== 0 && pairs[previous * CODE_LIMIT + code] !== SEPARATE && this.areJoined(previous, code))
        return NaN;
      if (index < end) key = key * radix + ranks[code];
      previous = code;
    }
    for (; index < end; index++) key *= radix;
    return key;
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
        rank++;
        previous = character;
      }
      this.ranks[character.charCodeAt(0)] = rank;
    }
    return rank;
  }

  private areJoined(first: number, second: number): boolean {
    const index = first * CODE_LIMIT + second;
    if (this.pairs[index] === UNKNOWN) {
      const pair = String.fromCharCode(first, second);
      const letter = LONG_LETTER.test(`${pair}h`) ? `${pair}h` : pair;
      const isSeparate = this.compare(letter, Array.from(letter).join(GRAPHEME_JOINER)) === 0;
      this.pairs[index] = isSeparate ? SEPARATE : JOINED;
    }
    return this.pairs[index] === JOINED;
  }
}

const keysByLocale = new Map<string | undefined, TextKeys>();

export function getTextKeys(locale: string | undefined): TextKeys {
  const keys = keysByLocale.get(locale) ?? new TextKeys(locale);
  keysByLocale.set(locale, keys);
  return keys;
}
