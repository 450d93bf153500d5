// Chooses among the old code pages by whether the text comes out as the words of some language. The detection libraries
// go by letter frequencies, which the few words of a statement do not have, and they never say that they are unsure.
import { AmbiguousFileError, type FileChoice } from '../../common/errors.ts';
import { FILE_ENCODINGS } from './encodings.ts';

const WESTERN = 'windows-1252';
const WESTERN_ALPHABETS = [
  'àâæçéèêëîïôœùûüÿ',
  'äöüßé',
  'áéíóúüñ',
  'áàâãçéêíóôõú',
  'àèéìòù',
  'åäöéü',
  'åæøéü',
  'àçèéíïòóúü',
];
const CENTRAL_ALPHABETS = [
  'ąćęłńóśźż',
  'áčďéěíňóřšťúůýž',
  'áäčďéíĺľňóôŕšťúýž',
  'áéíóöőúüű',
  'ăâîşţ',
  'čćđšž',
];

/** The letters beyond ASCII of each language that a Latin code page serves. */
const ALPHABETS: Record<string, string[]> = {
  [WESTERN]: WESTERN_ALPHABETS,
  'windows-1250': CENTRAL_ALPHABETS,
  'iso-8859-2': CENTRAL_ALPHABETS,
  'windows-1254': ['âçğıîöşûüİ'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äõöüšž'],
  macintosh: WESTERN_ALPHABETS,
};

/** A control code, a sign that is no part of words beside a letter, or an accented capital in the middle of a word. */
const MISPLACED =
  /[\x80-\x9f\uFFFD]|\p{L}[¡-¬¯±-³¶-¹¼-¿×÷ˇ˘˛˝ƒˆ˜†‡‰]\p{L}|\p{Ll}[¥¹¾¿]|(?<!\p{L})[³¹¾]\p{Ll}|\p{Ll}(?![A-Z])\p{Lu}/u;
const SAMPLE_WORD = /[^\0-@[-`{-\x7f]*[^\0-\x7f][^\0-@[-`{-\x7f]*/;
const MAX_WORD_LENGTH = 16;

interface Reading extends FileChoice {
  text: string;
  /** Whether all its letters belong to one language, and its signs stand where signs do. */
  fits: boolean;
}

/** Other scripts fill whole words with high bytes, and damaged UTF-8 has telltale pairs of them. */
function looksLatin(sample: Uint8Array): boolean {
  const bytes = Array.from(sample, (byte) => String.fromCharCode(byte)).join('');
  const count = (pattern: RegExp): number => bytes.match(pattern)?.join('').length ?? 0;
  return count(/[\x80-\xff]{3,}|[\xc2-\xdf][\x80-\xbf]/g) <= count(/[\x80-\xff]/g) / 5;
}

function fitsLanguage(text: string, alphabets: string[] = []): boolean {
  // The ordinal indicators and the micro sign count as letters in Unicode, but belong to no alphabet.
  const letters = [...new Set(text.match(/(?![a-zA-Zªºµ])\p{L}/gu))];
  const isIn = (alphabet: string): boolean =>
    letters.every((letter) => alphabet.includes(letter) || alphabet.includes(letter.toLowerCase()));
  return !MISPLACED.test(text) && alphabets.some(isIn);
}

function readAs(sample: Uint8Array, encoding: FileChoice): Reading {
  const text = new TextDecoder(encoding.value).decode(sample, { stream: true });
  return { ...encoding, text, fits: fitsLanguage(text, ALPHABETS[encoding.value]) };
}

/** A wrong code page turns letters into signs, and mixes scripts within words. */
function countOddities(text: string): number {
  return text.match(/[^\0-\x7f\p{L}]|(?![a-z])\p{L}[a-z]/giu)?.length ?? 0;
}

function toChoice({ value, label, text }: Reading): FileChoice {
  const word = SAMPLE_WORD.exec(text)?.[0].slice(0, MAX_WORD_LENGTH);
  return { value, label: word ? `${label}: ${word}` : label };
}

/** The code page of text that is not UTF-8. Asks, with a word in each reading, unless one stands out. */
export function detectCodePage(sample: Uint8Array): FileChoice {
  const readings = FILE_ENCODINGS.map((encoding) => readAs(sample, encoding));
  const fitting = readings.filter(({ fits }) => fits);
  const western = readings.find(({ value }) => value === WESTERN);
  if (western && looksLatin(sample)) {
    // A list of names mixes Western languages, so it fits none. It is the likeliest reading if no other fits.
    if (western.fits || (fitting.length === 0 && !MISPLACED.test(western.text))) return western;
    const isOnlyReading = fitting.length > 0 && fitting.every(({ text }) => text === fitting[0].text);
    if (isOnlyReading && MISPLACED.test(western.text)) return fitting[0];
  }
  const possible = readings.filter(({ text, fits }) => !fits && !text.includes('\uFFFD'));
  possible.sort((a, b) => countOddities(a.text) - countOddities(b.text));
  // The file may also be UTF-8 with a few damaged characters.
  const damaged = readings.filter(({ value, text }) => value === 'utf-8' && text.includes('\uFFFD'));
  throw new AmbiguousFileError(
    'The file is not valid UTF-8, and does not say which encoding it has. Choose the one whose sample looks right.',
    'encoding',
    [...fitting, ...possible, ...damaged].map(toChoice),
  );
}
