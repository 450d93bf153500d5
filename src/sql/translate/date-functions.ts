import { DAY_MS } from '../../../expressions/values/index.ts';
import { refuse } from '../core/errors.ts';
import { isOfKind } from '../core/table.ts';
import { among } from './compare.ts';
import { allOf, BLANK, date, not, number, test, type Term } from './term.ts';
import type { Translation } from './translation.ts';
import type { Writer } from './writer.ts';

const HOUR_MS = 3_600_000;

/** A constant date is moved here by fewer days or weeks than this, which keeps it within the calendar. */
const MOST_FOLDED = 10_000;

const roundedDown = (time: string, unit: number): string => `(floor(${time} / ${unit}) * ${unit})`;
const dayOf = (time: string): string => roundedDown(time, DAY_MS);

/** From 0 for Monday. 1970 began on a Thursday. */
function weekdayOf(time: string): string {
  return `(floor(${time} / ${DAY_MS}) + 3 - floor((${time} / ${DAY_MS} + 3) / 7) * 7)`;
}

/** Whether a term is a column that holds calendar days and no times. */
export function holdsDays({ column, isMoment }: Term): boolean {
  return isOfKind(column, 'date') && column.type.step === DAY_MS && !isMoment;
}

/** A date at the start of its day. */
export function startOfDay(term: Term, writer: Writer): Term {
  if (term.type === 'blank' || holdsDays(term)) return term;
  const { sql, constant } = writer.typed(term, 'date');
  return constant === undefined
    ? date(dayOf(sql))
    : writer.dateAt(Math.floor(Number(constant) / DAY_MS) * DAY_MS);
}

/** A function of dates alone, whose result `make` gives its type. */
function ofDates(
  make: (sql: string) => Term,
  write: (dates: string[], writer: Writer) => string,
): Translation {
  return (args, writer) => {
    const dates = args.map((arg) => writer.typed(arg, 'date').sql);
    return make(write(dates, writer));
  };
}

/** The start of the month, or of the year, by the number of the day within it. */
function startOfPeriod(time: string, part: 'day' | 'doy', { dialect }: Writer): string {
  return `(${dayOf(time)} - (${dialect.datePart(time, part)} - 1) * ${DAY_MS})`;
}

/** From 0 for January to March. */
function quarterOf(time: string, { dialect }: Writer): string {
  return `floor((${dialect.datePart(time, 'month')} - 1) / 3)`;
}

const startOfHour: Translation = ([time], writer) => {
  const { sql, storedTime, isMoment } = writer.typed(time, 'date');
  const hour = roundedDown(sql, HOUR_MS);
  return isMoment
    ? { ...date(hour), storedTime: `(${storedTime} - ${sql} + ${hour})`, isMoment }
    : date(hour);
};

const startOfQuarter = ofDates(date, ([time], writer) =>
  writer.dialect.addMonths(startOfPeriod(time, 'doy', writer), `(${quarterOf(time, writer)} * 3)`),
);

function partOf(part: 'year' | 'month' | 'day'): Translation {
  return ofDates(number, ([time], { dialect }) => dialect.datePart(time, part));
}

function addDays(size: number): Translation {
  return ([time, count], writer) => {
    const start = writer.typed(time, 'date');
    const steps = writer.typed(count, 'number');
    // Kept constant, `[due] < ADD_DAYS(NOW(), 7)` can use an index.
    if (start.constant !== undefined && Math.abs(Number(steps.constant)) < MOST_FOLDED) {
      return writer.dateAt(Number(start.constant) + Math.trunc(Number(steps.constant)) * size * DAY_MS);
    }
    return date(`(${start.sql} + trunc(${steps.sql}) * ${size * DAY_MS})`);
  };
}

function addMonths(size: number): Translation {
  return ([time, count], writer) => {
    const months = `(trunc(${writer.typed(count, 'number').sql}) * ${size})`;
    return date(writer.dialect.addMonths(writer.typed(time, 'date').sql, months));
  };
}

function daysApart(size: number): Translation {
  return ofDates(number, ([a, b]) => `trunc((${a} - ${b}) / ${size * DAY_MS})`);
}

/** With every month 32 days long, whole months are a plain division. */
function monthsApart(size: number): Translation {
  return ofDates(number, (dates, { dialect }) => {
    const [a, b] = dates.map((time) => {
      const months = `(${dialect.datePart(time, 'year')} * 12 + ${dialect.datePart(time, 'month')})`;
      const days = `(${months} * 32 + ${dialect.datePart(time, 'day')})`;
      return `(${days} * ${DAY_MS} + ${time} - ${dayOf(time)})`;
    });
    return `trunc((${a} - ${b}) / ${32 * DAY_MS} / ${size})`;
  });
}

function isHoliday(time: Term, writer: Writer): string {
  const holidays = (writer.settings.holidays ?? []).map(
    (day) => writer.constant(day, 'date') ?? refuse(`The holiday "${day}" is not a date.`),
  );
  const days = holidays.filter((day) => day.type !== 'blank').map((day) => startOfDay(day, writer));
  return among(writer, startOfDay(time, writer), days);
}

const isWorkday: Translation = ([time], writer) => {
  const isWeekday = `${weekdayOf(writer.typed(time, 'date').sql)} < 5`;
  return test(allOf([isWeekday, not(isHoliday(time, writer))]));
};

const now: Translation = (_, writer) =>
  writer.constant(writer.settings.now, 'date') ?? refuse('now is not a date in epoch milliseconds.');

const toDate: Translation = ([value], writer) => {
  if (value.type === 'date') return value;
  if (value.constant !== undefined) return writer.constant(value.constant, 'date') ?? BLANK;
  if (value.type === 'text') {
    refuse('The server cannot read dates from the text of a column. Store and declare it as a date.');
  }
  return value.type === 'number' ? date(writer.inZone(`trunc(${value.sql})`)) : BLANK;
};

export const DATE_FUNCTIONS: Record<string, Translation> = {
  DATE: toDate,
  NOW: now,
  CURRENT_DAY: (args, writer) => startOfDay(now(args, writer), writer),

  HOUR: startOfHour,
  DAY: ([time], writer) => startOfDay(time, writer),
  WEEK: ofDates(date, ([time]) => `(${dayOf(time)} - ${weekdayOf(time)} * ${DAY_MS})`),
  MONTH: ofDates(date, ([time], writer) => startOfPeriod(time, 'day', writer)),
  QUARTER: startOfQuarter,
  YEAR: ofDates(date, ([time], writer) => startOfPeriod(time, 'doy', writer)),

  HOUR_OF: ofDates(number, ([time]) => `floor((${time} - ${dayOf(time)}) / ${HOUR_MS})`),
  WEEKDAY_OF: ofDates(number, ([time]) => `(${weekdayOf(time)} + 1)`),
  DAY_OF: partOf('day'),
  MONTH_OF: partOf('month'),
  QUARTER_OF: ofDates(number, ([time], writer) => `(${quarterOf(time, writer)} + 1)`),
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
  IS_WORKDAY: isWorkday,
};
