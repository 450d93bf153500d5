// The words that a written date can hold.
import { withPlainCharacters } from './characters.ts';

/** What a word says about a date. One with none of these, such as `of`, says nothing. */
export interface DateWord {
  /** The month that it names, from 1. */
  month?: number;
  /** The calendar that the month's name belongs to, where only one has it. */
  calendar?: 'gregorian' | 'local';
  /** Whether it can name a weekday. Spanish `mar` is both Tuesday and March. */
  isWeekday?: boolean;
  /** The hours of the day that it covers, as `pm` covers 12 to 23. */
  hours?: number[];
  /** The time zone that it names, as ISO 8601 spells it. */
  zone?: string;
}

/** Words and phrases, in the spelling of `toWordKey`. */
export type DateWords = Map<string, DateWord>;

const MONTHS = 'january february march april may june july august september october november december';
const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday';
const FILLERS = 'st nd rd th of the at t de del er 年 月 日 년 월 일';
/** Those of RFC 2822, and of central Europe. Most other abbreviations stand for several zones. */
const ZONES = 'z+00 est-05 edt-04 cst-06 cdt-05 mst-07 mdt-06 pst-08 pdt-07 cet+01 cest+02';
/** No name or abbreviation of a month stands for different months in two of these. */
const COMMON_LANGUAGES = ['de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb', 'pl', 'ru', 'tr'];

/** The hours of a day, from 0. */
export const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

/** Text as it is looked up: in lower case, and without the points of abbreviations. */
export function toWordKey(text: string): string {
  return withPlainCharacters(text).toLowerCase().replace(/\.+$/, '');
}

function addAbbreviations(words: DateWords, name: string, word: DateWord): void {
  for (let length = 3; length <= name.length; length++) words.set(name.slice(0, length), word);
}

function createEnglishWords(): DateWords {
  const words: DateWords = new Map();
  MONTHS.split(' ').forEach((name, index) => {
    addAbbreviations(words, name, { month: index + 1, calendar: 'gregorian' });
  });
  for (const name of WEEKDAYS.split(' ')) addAbbreviations(words, name, { isWeekday: true });
  for (const filler of FILLERS.split(' ')) words.set(filler, {});
  for (const zone of ZONES.split(' ')) {
    words.set(zone.slice(0, -3), { zone: zone.endsWith('00') ? 'Z' : `${zone.slice(-3)}:00` });
  }
  for (const name of ['am', 'a.m']) words.set(name, { hours: HOURS.slice(0, 12) });
  for (const name of ['pm', 'p.m']) words.set(name, { hours: HOURS.slice(12) });
  return words;
}

function createForeignMonths(): DateWords {
  // Windows abbreviates the German March in its own way.
  const words: DateWords = new Map([['mrz', { month: 3, calendar: 'gregorian' }]]);
  for (const language of COMMON_LANGUAGES) {
    for (const width of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, { day: 'numeric', month: width });
      for (let month = 1; month <= 12; month++) {
        const name = /\p{L}{3,}/u.exec(format.format(new Date(2024, month - 1, 15)))?.[0];
        if (name) words.set(toWordKey(name), { month, calendar: 'gregorian' });
      }
    }
  }
  return words;
}

let englishWords: DateWords | undefined;
let foreignMonths: DateWords | undefined;

/** Looks up a word that is understood in every locale: English ones, and the months of widely used languages. */
export function findCommonWord(key: string): DateWord | undefined {
  englishWords ??= createEnglishWords();
  const word = englishWords.get(key);
  if (word || key.length < 3) return word;
  foreignMonths ??= createForeignMonths();
  return foreignMonths.get(key);
}
