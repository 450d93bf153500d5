const NOT_ASCII = /[^ -~]/gu;
const IS_ASCII = /^[ -~]*$/;
const DIGIT = /\p{Nd}/u;
const FULL_WIDTH = /[！-～]/;
const FULL_WIDTH_OFFSET = 0xfee0;

/** The Arabic thousands mark becomes an apostrophe, because that is a thousands mark in every locale. */
const EQUIVALENTS: Record<string, string> = {
  '−': '-',
  '–': '-',
  '‐': '-',
  '‑': '-',
  '’': "'",
  '٬': "'",
  '،': ',',
  '٪': '%',
};

/** Unicode keeps the ten digits of each script together and in order. Some such runs follow one another directly. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}

function plainCharacter(character: string): string {
  if (DIGIT.test(character)) return String(digitValue(character));
  if (FULL_WIDTH.test(character)) return String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET);
  if (/\p{Cf}/u.test(character)) return '';
  return /\s/.test(character) ? ' ' : (EQUIVALENTS[character] ?? character);
}

/** Trims text, drops invisible marks such as those of direction, and spells digits, signs and spaces in ASCII. */
export function withPlainCharacters(text: string): string {
  return (IS_ASCII.test(text) ? text : text.replace(NOT_ASCII, plainCharacter)).trim();
}
