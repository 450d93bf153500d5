import { refuse } from '../errors.ts';
import { DAY } from './clock.ts';
import { among } from './compare.ts';
import type { Translation } from './functions.ts';
import { allOf, BLANK, date, not, number, test, type Term } from './term.ts';
import type { Writer } from './writer.ts';

const dayOf = (time: string): string => `(floor(${time} / ${DAY}) * ${DAY})`;

/** From 0 for Monday. 1970 began on a Thursday. */
const weekdayOf = (time: string): string =>
  `(floor(${time} / ${DAY}) + 3 - floor((${time} / ${DAY} + 3) / 7) * 7)`;

/** A date at the start of its day. */
export function startOfDay(term: Term, writer: Writer): Term {
  if (term.type === 'blank' || term.stored?.type === 'date') return term;
  const { sql, constant } = writer.typed(term, 'date');
  return constant === undefined
    ? date(dayOf(sql))
    : writer.dateAt(Math.floor((constant as number) / DAY) * DAY)!;
}

const ofDates =
  (make: (sql: string) => Term, write: (dates: string[], writer: Writer) => string): Translation =>
  (args, writer) =>
    make(
      write(
        args.map((arg) => writer.typed(arg, 'date').sql),
        writer,
      ),
    );

const startOf = (part: 'day' | 'doy'): Translation =>
  ofDates(date, ([time], { dialect }) => `(${dayOf(time)} - (${dialect.datePart(time, part)} - 1) * ${DAY})`);

const partOf = (part: 'year' | 'month' | 'day'): Translation =>
  ofDates(number, ([time], { dialect }) => dialect.datePart(time, part));

const addDays =
  (size: number): Translation =>
  ([time, count], writer) => {
    const days = writer.typed(count, 'number');
    // Kept constant, `[due] < ADD_DAYS(NOW(), 7)` can use an index.
    if (time.type === 'date' && time.constant !== undefined && Math.abs(days.constant as number) < 10_000) {
      return writer.dateAt((time.constant as number) + Math.trunc(days.constant as number) * size * DAY)!;
    }
    return date(`(${writer.typed(time, 'date').sql} + trunc(${days.sql}) * ${size * DAY})`);
  };

const addMonths =
  (size: number): Translation =>
  ([time, count], writer) =>
    date(
      writer.dialect.addMonths(
        writer.typed(time, 'date').sql,
        `(trunc(${writer.typed(count, 'number').sql}) * ${size})`,
      ),
    );

const daysApart = (size: number): Translation =>
  ofDates(number, ([a, b]) => `trunc((${a} - ${b}) / ${size * DAY})`);

/** With every month 32 days long, whole months are a plain division. */
const monthsApart = (size: number): Translation =>
  ofDates(number, (dates, { dialect: { datePart } }) => {
    const [a, b] = dates.map((time) => {
      const days = `(${datePart(time, 'year')} * 12 + ${datePart(time, 'month')}) * 32 + ${datePart(time, 'day')}`;
      return `((${days}) * ${DAY} + ${time} - ${dayOf(time)})`;
    });
    return `trunc((${a} - ${b}) / ${32 * DAY} / ${size})`;
  });

function isHoliday(time: Term, writer: Writer): string {
  const days = (writer.settings.holidays ?? []).map(
    (day) => writer.constant(day, 'date') ?? refuse(`The holiday "${day}" is not a date.`),
  );
  return among(
    writer,
    startOfDay(time, writer),
    days.flatMap((day) => (day.type === 'blank' ? [] : [startOfDay(day, writer)])),
  );
}

const now: Translation = (_, writer) =>
  writer.constant(writer.settings.now, 'date') ?? refuse('now is not a date in epoch milliseconds.');

export const DATE_FUNCTIONS: Record<string, Translation> = {
  DATE([value], writer) {
    if (value.type === 'date') return value;
    if (value.constant !== undefined) return writer.constant(value.constant, 'date') ?? BLANK;
    if (value.type === 'text')
      refuse('The server cannot read dates from the text of a column. Store and declare it as a date.');
    return value.type === 'number' ? date(writer.inZone(`trunc(${value.sql})`)) : BLANK;
  },
  NOW: now,
  CURRENT_DAY: (args, writer) => startOfDay(now(args, writer), writer),
  DAY: ([time], writer) => startOfDay(time, writer),
  WEEK: ofDates(date, ([time]) => `(${dayOf(time)} - ${weekdayOf(time)} * ${DAY})`),
  MONTH: startOf('day'),
  YEAR: startOf('doy'),
  DAY_OF: partOf('day'),
  MONTH_OF: partOf('month'),
  YEAR_OF: partOf('year'),
  ADD_DAYS: addDays(1),
  ADD_WEEKS: addDays(7),
  ADD_MONTHS: addMonths(1),
  ADD_YEARS: addMonths(12),
  DIFF_DAYS: daysApart(1),
  DIFF_WEEKS: daysApart(7),
  DIFF_MONTHS: monthsApart(1),
  DIFF_YEARS: monthsApart(12),
  IS_HOLIDAY: ([time], writer) => test(isHoliday(time, writer)),
  IS_WORKDAY: ([time], writer) =>
    test(allOf([`${weekdayOf(writer.typed(time, 'date').sql)} < 5`, not(isHoliday(time, writer))])),
};
