// How a locale writes dates, learned from `Intl` on first use, so that no locale data is shipped.
import { DAY_MS } from './calendar.ts';
import { FIRST_SHORT_YEAR, fullYear, type DateFields, type DateOrder, type LocalWords } from './date-text.ts';
import { HOURS, toWordKey, type DateWord, type DateWords } from './date-words.ts';
import { escapePattern } from './search.ts';

type Options = Intl.DateTimeFormatOptions;
type Day = Record<'year' | 'month' | 'day', number>;

const SAMPLE_YEAR = 2024;
const sampleDay = (offset: number, hour = 12): Date => new Date(SAMPLE_YEAR, 0, 1 + offset, hour);

const NAMED_MONTHS: Options[] = [
  { dateStyle: 'full' },
  { dateStyle: 'medium' },
  { day: 'numeric', month: 'long', year: 'numeric' },
  { day: 'numeric', month: 'short', year: 'numeric' },
  { month: 'long' },
  { month: 'short' },
];
const OTHER_WORDS: Options[] = [
  {},
  { dateStyle: 'full', timeStyle: 'full' },
  { dateStyle: 'long', timeStyle: 'long' },
  { dateStyle: 'medium', timeStyle: 'medium' },
  { dateStyle: 'short', timeStyle: 'short' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  { weekday: 'short' },
  { weekday: 'long' },
];
const DAY_PERIODS: Options[] = [{ timeStyle: 'short' }, { hour: 'numeric', hour12: true }];

/** Steps of 25 days meet every month of a year in any calendar, and every weekday. */
const SAMPLE_DAYS = Array.from({ length: 16 }, (_, index) => sampleDay(index * 25));
const MAX_SEARCH_STEPS = 12;

/** The order of fields, the calendar and the words of one locale. */
export class DateLocale {
  readonly order: DateOrder;
  readonly isGregorian: boolean;
  private readonly locale?: string;
  private readonly numeric: Intl.DateTimeFormat;
  /** How far the Gregorian year is ahead of the local one. */
  private readonly yearOffset: number;
  private localWords?: LocalWords;

  constructor(locale?: string) {
    this.locale = locale;
    this.numeric = new Intl.DateTimeFormat(locale, { numberingSystem: 'latn' });
    const parts = new Intl.DateTimeFormat(locale, { dateStyle: 'short' }).formatToParts(0);
    const first = parts.find(({ type }) => type === 'day' || type === 'month' || type === 'year');
    this.order = `${first?.type ?? 'day'}-first` as DateOrder;
    this.isGregorian = /^(?:gregory|iso8601)$/.test(this.numeric.resolvedOptions().calendar);
    this.yearOffset = SAMPLE_YEAR - this.localDay(sampleDay(180)).year;
  }

  get words(): LocalWords {
    this.localWords ??= this.learnWords();
    return this.localWords;
  }

  /** Whether a written year is nearer to the present in the local calendar: 2568 in Thai is, and 2025 is not. */
  isLocalYear(year: string): boolean {
    const distance = Number(year) - SAMPLE_YEAR;
    return year.length <= 2 || Math.abs(distance + this.yearOffset) < Math.abs(distance);
  }

  /** The Gregorian fields of a local date, if it exists. `Intl` converts only the other way, so this homes in on it. */
  toGregorian({ year, month, day }: DateFields): DateFields | undefined {
    const firstYear = FIRST_SHORT_YEAR - this.yearOffset;
    const wantedYear =
      year.length === 2 && firstYear > 100 ? fullYear(Number(year), firstYear) : Number(year);
    let date = sampleDay(180);
    for (let step = 0; step < MAX_SEARCH_STEPS && !Number.isNaN(date.getTime()); step++) {
      const found = this.localDay(date);
      const direction = Math.sign(wantedYear - found.year || month - found.month || day - found.day);
      if (direction === 0 && found.month === month) {
        return {
          year: String(date.getFullYear()).padStart(4, '0'),
          month: date.getMonth() + 1,
          day: date.getDate(),
        };
      }
      const days = (wantedYear - found.year) * 365.24 + (month - found.month) * 30.4 + day - found.day;
      date = new Date(date.getTime() + direction * Math.max(1, Math.round(days * direction)) * DAY_MS);
    }
    return undefined;
  }

  private localDay(date: Date): Day {
    const parts = this.numeric.formatToParts(date);
    const field = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
    return { year: field('year'), month: field('month'), day: field('day') };
  }

  private learnWords(): LocalWords {
    const words: DateWords = new Map();
    const learn = (text: string, meaning: DateWord): void => {
      const key = toWordKey(text);
      if (/\p{L}/u.test(key)) words.set(key, { ...words.get(key), ...meaning });
    };
    const learnFillers = (text: string): void => {
      for (const filler of text.match(/\p{L}[\p{L}\p{M}\p{Cf}.]*/gu) ?? []) learn(filler, {});
    };
    const learnMonth = (name: string, date: Date, calendar: DateWord['calendar']): void => {
      const known = words.get(toWordKey(name));
      const month = calendar === 'local' ? this.localDay(date).month : date.getMonth() + 1;
      learn(name, { month, calendar: known?.month && known.calendar !== calendar ? undefined : calendar });
    };

    // A column's date pattern shows Gregorian months in every locale.
    const calendars = this.isGregorian ? (['gregorian'] as const) : (['gregorian', 'local'] as const);
    for (const calendar of calendars) {
      for (const options of [...NAMED_MONTHS, ...OTHER_WORDS]) {
        const settings = calendar === 'local' ? options : { ...options, calendar: 'gregory' };
        for (const { type, value, date } of this.sampleParts(settings, SAMPLE_DAYS)) {
          if (type === 'month' && !/\p{Nd}/u.test(value)) learnMonth(value, date, calendar);
          else if (type === 'weekday') learn(value, { isWeekday: true });
          // The user's own zone needs no offset, because a time with no zone is local.
          else if (type === 'timeZoneName') learn(value, {});
          else if (type !== 'dayPeriod') learnFillers(value);
        }
      }
    }
    const everyHour = HOURS.map((hour) => sampleDay(0, hour));
    for (const options of DAY_PERIODS) {
      for (const { type, value, date } of this.sampleParts(options, everyHour)) {
        const hours = words.get(toWordKey(value))?.hours ?? [];
        if (type === 'dayPeriod') learn(value, { hours: [...hours, date.getHours()] });
      }
    }
    const longestFirst = [...words.keys()].sort((a, b) => b.length - a.length);
    return { words, pattern: new RegExp(longestFirst.map(escapePattern).join('|'), 'y') };
  }

  private sampleParts(options: Options, dates: Date[]): (Intl.DateTimeFormatPart & { date: Date })[] {
    const format = new Intl.DateTimeFormat(this.locale, options);
    return dates.flatMap((date) => format.formatToParts(date).map((part) => ({ ...part, date })));
  }
}

const dateLocales = new Map<string | undefined, DateLocale>();

/** How `locale` writes dates. By default, the runtime's locale. */
export function getDateLocale(locale?: string): DateLocale {
  const dateLocale = dateLocales.get(locale) ?? new DateLocale(locale);
  dateLocales.set(locale, dateLocale);
  return dateLocale;
}
