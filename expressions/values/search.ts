/** How `textPattern` matches. */
export interface TextPatternOptions {
  /** @default true */
  ignoreCase?: boolean;
  /** Whether `malmo` and `Malmö` find each other. @default false */
  ignoreAccents?: boolean;
  /** Whether the pattern is global, to find every match in turn. @default false */
  all?: boolean;
}

/** The blocks whose marks are accents: Latin and Greek. In other scripts a mark often makes another letter. */
const ACCENTED_BLOCKS = [
  [0xc0, 0x24f],
  [0x370, 0x3ff],
  [0x1e00, 0x1fff],
];

/** Letters that Unicode does not take apart, though people type the plain one for them. Each is followed by that one. */
const STROKED_LETTERS = 'øoØOłlŁLđdĐDħhĦHıiёеЁЕ';

const COMBINING_ACCENTS = '[\\u0300-\\u036f]';

let plainLetters: Map<string, string> | undefined;

/** Each accented letter, with the letter that remains without the accent. */
export function getPlainLetters(): ReadonlyMap<string, string> {
  if (plainLetters) return plainLetters;
  plainLetters = new Map();
  for (let index = 0; index < STROKED_LETTERS.length; index += 2) {
    plainLetters.set(STROKED_LETTERS[index], STROKED_LETTERS[index + 1]);
  }
  for (const [first, last] of ACCENTED_BLOCKS) {
    for (let code = first; code <= last; code++) {
      const letter = String.fromCharCode(code);
      const [base] = letter.normalize('NFD');
      if (base !== letter && /\p{L}/u.test(base)) plainLetters.set(letter, plainLetters.get(base) ?? base);
    }
  }
  return plainLetters;
}

/** Text as the source of a regular expression that matches just that text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** A pattern for a character with any accent or none, composed or not. */
function withAnyAccent(character: string, ignoreCase: boolean): string {
  const letters = getPlainLetters();
  const fold = (letter: string): string => (ignoreCase ? letter.toLowerCase() : letter);
  const plain = fold(letters.get(character) ?? character);
  let accented = '';
  letters.forEach((base, letter) => {
    if (fold(base) === plain) accented += letter;
  });
  return accented ? `[${plain}${accented}]${COMBINING_ACCENTS}*` : escapePattern(character);
}

/** Whether a search only adds to the end of an earlier one, so that it can find nothing new. */
export function isLongerSearch(search: unknown, earlier: unknown): boolean {
  if (typeof search !== 'string' || typeof earlier !== 'string') return false;
  // An accent that is typed after a letter may join it to make another.
  return search.startsWith(earlier) && search.normalize('NFC').startsWith(earlier.normalize('NFC'));
}

/**
 * A pattern that finds `text` as it is written, wherever it stands. Unlike comparing folded copies, a pattern makes no
 * copy of each cell, and tells where the match is.
 */
export function textPattern(text: string, options: TextPatternOptions = {}): RegExp {
  const { ignoreCase = true, ignoreAccents = false, all = false } = options;
  const flags = `u${ignoreCase ? 'i' : ''}${all ? 'g' : ''}`;
  if (!ignoreAccents) return new RegExp(escapePattern(text), flags);
  const characters = Array.from(text.normalize('NFC'));
  return new RegExp(characters.map((character) => withAnyAccent(character, ignoreCase)).join(''), flags);
}
