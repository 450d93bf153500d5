/** A part of a Unicode TR35 pattern: a run of one letter, or text. */
export type PatternPart = { letter: string; length: number } | { letter?: undefined; text: string };

export const DEFAULT_DATE_PATTERN = 'yyyy-MM-dd';

export function partsOf(pattern: string): PatternPart[] {
  return [...pattern.matchAll(/''|'((?:[^']|'')*)'?|([a-z])\2*|[^a-z']+/gi)].map(([all, quoted, letter]) =>
    letter ? { letter, length: all.length } : { text: (quoted ?? all).replaceAll("''", "'") },
  );
}

type Writer = (date: Date) => string;

const DAY_MS = 86_400_000;
const dayNumber = (date: Date): number =>
  Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / DAY_MS;
const dayOfYear = (date: Date): number => dayNumber(date) - Date.UTC(date.getFullYear(), 0, 0) / DAY_MS;
/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (date: Date): Date =>
  new Date(date.getFullYear(), date.getMonth(), date.getDate() + 4 - (date.getDay() || 7));
const pad = (value: number, length: number): string => String(value).padStart(length, '0');

const NUMBERS: Record<string, (date: Date) => number> = {
  y: (date) => date.getFullYear(),
  Y: (date) => thursdayOf(date).getFullYear(),
  Q: (date) => Math.floor(date.getMonth() / 3) + 1,
  M: (date) => date.getMonth() + 1,
  L: (date) => date.getMonth() + 1,
  w: (date) => Math.ceil(dayOfYear(thursdayOf(date)) / 7),
  d: (date) => date.getDate(),
  D: dayOfYear,
  H: (date) => date.getHours(),
  h: (date) => date.getHours() % 12 || 12,
  K: (date) => date.getHours() % 12,
  k: (date) => date.getHours() || 24,
  m: (date) => date.getMinutes(),
  s: (date) => date.getSeconds(),
};

function offsetOf(date: Date, separator: string): string {
  const minutes = Math.abs(date.getTimezoneOffset());
  return (
    (date.getTimezoneOffset() > 0 ? '-' : '+') +
    pad(Math.floor(minutes / 60), 2) +
    separator +
    pad(minutes % 60, 2)
  );
}

function writerOf(letter: string, length: number, locale?: string): Writer | undefined {
  const width = length === 4 ? 'long' : length === 5 ? 'narrow' : 'short';
  const word = (type: string, options: Intl.DateTimeFormatOptions): Writer => {
    const format = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' });
    // Where months are numbered, as in Japanese, the name is the whole text.
    const alone = new Intl.DateTimeFormat(locale, { month: width, calendar: 'gregory' });
    return (date) => {
      const name = format.formatToParts(date).find((part) => part.type === type)!.value;
      return type === 'month' && /^\d/.test(name) ? alone.format(date) : name;
    };
  };
  // Beside a day, many languages inflect the month.
  if (length > 2 && 'ML'.includes(letter))
    return word('month', { month: width, day: letter === 'M' ? 'numeric' : undefined });
  if (length > 2 && letter === 'Q') return (date) => `Q${NUMBERS.Q(date)}`;
  if (length === 2 && 'yY'.includes(letter)) return (date) => pad(NUMBERS[letter](date) % 100, 2);
  if (letter === 'E') return word('weekday', { weekday: width });
  if (letter === 'a') return word('dayPeriod', { hour: 'numeric', hour12: true });
  if (letter === 'z') return word('timeZoneName', { timeZoneName: length > 3 ? 'long' : 'short' });
  if (letter === 'S') return (date) => pad(date.getMilliseconds(), 3).padEnd(length, '0').slice(0, length);
  if (letter === 'Z') return (date) => offsetOf(date, length === 5 ? ':' : '');
  if (letter === 'x') return (date) => offsetOf(date, length > 2 ? ':' : '');
  if (letter === 'X')
    return (date) => (date.getTimezoneOffset() ? offsetOf(date, length > 2 ? ':' : '') : 'Z');
  return NUMBERS[letter] && ((date) => pad(NUMBERS[letter](date), length));
}

/** Writes dates in local time. A letter with no meaning stays as it is. */
export function dateWriter(pattern: string, locale?: string): Writer {
  const parts = partsOf(pattern).map((part) =>
    part.letter === undefined
      ? part.text
      : (writerOf(part.letter, part.length, locale) ?? part.letter.repeat(part.length)),
  );
  return (date) => parts.map((part) => (typeof part === 'string' ? part : part(date))).join('');
}
