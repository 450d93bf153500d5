import { DAY_MS, daysInMonth, localTime, startOfDay, toTime } from '../values/index.ts';
import { plain, rowFunctions, type Compiler, type RowFunction } from './definition.ts';

const define = rowFunctions('Date');

function addDays(time: number, days: number): number {
  const date = new Date(time);
  return date.setDate(date.getDate() + days);
}

function addMonths(time: number, months: number): number {
  const date = new Date(time);
  const total = date.getFullYear() * 12 + date.getMonth() + months;
  const year = Math.floor(total / 12);
  const month = total - year * 12;
  return date.setFullYear(year, month, Math.min(date.getDate(), daysInMonth(year, month + 1)));
}

/** Where the clocks skip midnight, a date with no time is 01:00. It still stands for the start of its day. */
const startsLate = (date: Date): boolean =>
  date.getHours() === 1 && date.getTime() === startOfDay(date.getTime());

function timeOfDay(date: Date): number {
  return startsLate(date)
    ? 0
    : ((date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds()) * 1000 + date.getMilliseconds();
}

/** The time as the local calendar and clock show it, so that a day on which the clocks change is still one day. */
function wallClock(time: number): number {
  const date = new Date(time);
  return new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate()) + timeOfDay(date);
}

const daysApart = (a: number, b: number): number => (wallClock(a) - wallClock(b)) / DAY_MS;

function monthsApart(a: number, b: number): number {
  if (a < b) return -monthsApart(b, a);
  const later = new Date(a);
  const earlier = new Date(b);
  const intoMonth = (date: Date): number => date.getDate() * DAY_MS + timeOfDay(date);
  const months = (later.getFullYear() - earlier.getFullYear()) * 12 + later.getMonth() - earlier.getMonth();
  return months > 0 && intoMonth(later) < intoMonth(earlier) ? months - 1 : months;
}

const quarterOf = (date: Date): number => Math.floor(date.getMonth() / 3) + 1;

/** From 1 for Monday to 7 for Sunday, as in ISO 8601. */
const weekdayOf = (date: Date): number => ((date.getDay() + 6) % 7) + 1;

/** Subtracts the time within the hour, since setting the minutes would move a repeated hour to its first pass. */
function startOfHour(date: Date): number {
  const sinceHour = (date.getMinutes() * 60 + date.getSeconds()) * 1000 + date.getMilliseconds();
  return date.getTime() - sinceHour;
}

const ofDate = (read: (date: Date) => number): RowFunction['build'] =>
  plain((time) => read(new Date(time)), 'date');

const adding = (add: (time: number, units: number) => number, size: number): RowFunction['build'] =>
  plain(
    (time, count) => {
      const moved = add(time, Math.trunc(count) * size);
      return startsLate(new Date(time)) ? startOfDay(moved) : moved;
    },
    'date',
    'number',
  );

const difference = (apart: (a: number, b: number) => number, size: number): RowFunction['build'] =>
  plain((a, b) => Math.trunc(apart(a, b) / size), 'date', 'date');

const clockOf = ({ environment }: Compiler): (() => number) => environment.now ?? (() => Date.now());

function calendarTest(holds: (holiday: boolean, weekday: number) => boolean): RowFunction['build'] {
  return ([date], compiler) => {
    const holidays = new Set(compiler.environment.holidays?.map((holiday) => startOfDay(toTime(holiday))));
    const read = compiler.time(date);
    return (data) => {
      const day = startOfDay(read(data));
      return !Number.isNaN(day) && holds(holidays.has(day), new Date(day).getDay());
    };
  };
}

const BLANK = 'Blank for a blank.';
const ADDED =
  'Keeps the local time of day. `count` may be negative, and a fraction is cut. Blank if either is blank.';
const APART = 'Signed, and cut toward zero. Blank if either is blank.';

export const DATE_FUNCTIONS: RowFunction[] = [
  define(
    'DATE(value: any): date',
    "DATE('2024-03-10')",
    'A date from epoch milliseconds, ISO text, or text that names its month. Text with no zone is local, so a day is the same day everywhere. Anything else is blank.',
    ([value], compiler) => {
      const read = compiler.time(value);
      if (value.kind !== 'literal') return read;
      const time = read(undefined);
      return () => time;
    },
  ),
  define(
    'NOW(): date',
    'NOW()',
    'The present moment.',
    (_, compiler) => {
      const now = clockOf(compiler);
      return () => now();
    },
    ['now'],
  ),
  define(
    'CURRENT_DAY(): date',
    'CURRENT_DAY()',
    'The start of today, in local time.',
    (_, compiler) => {
      const now = clockOf(compiler);
      return () => startOfDay(now());
    },
    ['now'],
  ),
  define(
    'HOUR(date: date): date',
    "HOUR('2024-03-15 14:30')",
    `The start of the local hour. An hour that the clocks repeat is two hours. For its number, use \`HOUR_OF\`. ${BLANK}`,
    ofDate(startOfHour),
  ),
  define(
    'DAY(date: date): date',
    "DAY('2024-03-15 14:30')",
    `The start of the local day. For its number, use \`DAY_OF\`. ${BLANK}`,
    plain(startOfDay, 'date'),
  ),
  define(
    'WEEK(date: date): date',
    'WEEK([end])',
    `The start of the week, which is on Monday. ${BLANK}`,
    ofDate((date) => startOfDay(addDays(date.getTime(), 1 - weekdayOf(date)))),
  ),
  define(
    'MONTH(date: date): date',
    'MONTH([end])',
    `The start of the month. For its number, use \`MONTH_OF\`. ${BLANK}`,
    ofDate((date) => localTime(date.getFullYear(), date.getMonth() + 1, 1)),
  ),
  define(
    'QUARTER(date: date): date',
    'QUARTER([end])',
    `The start of the calendar quarter. For its number, use \`QUARTER_OF\`. ${BLANK}`,
    ofDate((date) => localTime(date.getFullYear(), quarterOf(date) * 3 - 2, 1)),
  ),
  define(
    'YEAR(date: date): date',
    'YEAR([end])',
    `The start of the year. For its number, use \`YEAR_OF\`. ${BLANK}`,
    ofDate((date) => localTime(date.getFullYear(), 1, 1)),
  ),
  define(
    'HOUR_OF(date: date): number',
    "HOUR_OF('2024-03-15 14:30')",
    `The local hour, from 0 to 23. ${BLANK}`,
    ofDate((date) => date.getHours()),
  ),
  define(
    'WEEKDAY_OF(date: date): number',
    'WEEKDAY_OF([end])',
    `The day of the week, from 1 for Monday to 7 for Sunday. ${BLANK}`,
    ofDate(weekdayOf),
  ),
  define(
    'DAY_OF(date: date): number',
    'DAY_OF([end])',
    `The day of the month, from 1. ${BLANK}`,
    ofDate((date) => date.getDate()),
  ),
  define(
    'MONTH_OF(date: date): number',
    'MONTH_OF([end])',
    `The month, from 1 to 12. ${BLANK}`,
    ofDate((date) => date.getMonth() + 1),
  ),
  define(
    'QUARTER_OF(date: date): number',
    'QUARTER_OF([end])',
    `The calendar quarter, from 1 to 4. ${BLANK}`,
    ofDate(quarterOf),
  ),
  define(
    'YEAR_OF(date: date): number',
    'YEAR_OF([end])',
    `The year. ${BLANK}`,
    ofDate((date) => date.getFullYear()),
  ),
  define(
    'ADD_DAYS(date: date, count: number): date',
    'ADD_DAYS([start], 5)',
    `Calendar days later. ${ADDED}`,
    adding(addDays, 1),
  ),
  define(
    'ADD_WEEKS(date: date, count: number): date',
    'ADD_WEEKS([start], -1)',
    `Weeks later. ${ADDED}`,
    adding(addDays, 7),
  ),
  define(
    'ADD_MONTHS(date: date, count: number): date',
    "ADD_MONTHS('2024-01-31', 1)",
    `Months later, or the last day of a month that is too short. ${ADDED}`,
    adding(addMonths, 1),
  ),
  define(
    'ADD_YEARS(date: date, count: number): date',
    "ADD_YEARS('2024-02-29', 1)",
    `Years later; 29 February becomes the 28th where it must. ${ADDED}`,
    adding(addMonths, 12),
  ),
  define(
    'DIFF_DAYS(a: date, b: date): number',
    'DIFF_DAYS([end], [start])',
    `\`a\` minus \`b\` in whole days by the local clock, so 23:00 to 01:00 is 0 and a change of clocks has no effect. ${APART}`,
    difference(daysApart, 1),
  ),
  define(
    'DIFF_WEEKS(a: date, b: date): number',
    'DIFF_WEEKS([end], [start])',
    `\`DIFF_DAYS\` divided by 7. ${APART}`,
    difference(daysApart, 7),
  ),
  define(
    'DIFF_MONTHS(a: date, b: date): number',
    'DIFF_MONTHS([end], [start])',
    '`a` minus `b` in whole months. A month is whole once the later date reaches the day of the month and the time of the earlier, ' +
      `so 31 January to 29 February is 0. ${APART}`,
    difference(monthsApart, 1),
  ),
  define(
    'DIFF_YEARS(a: date, b: date): number',
    "DIFF_YEARS([end], '2020-03-16')",
    `\`DIFF_MONTHS\` divided by 12. ${APART}`,
    difference(monthsApart, 12),
  ),
  define(
    'IS_HOLIDAY(date: date): boolean',
    'IS_HOLIDAY([end])',
    'Whether the local day is one of the holidays that the host gave. False for a blank.',
    calendarTest((holiday) => holiday),
    ['holidays'],
  ),
  define(
    'IS_WORKDAY(date: date): boolean',
    'IS_WORKDAY([end])',
    'Whether the local day is Monday to Friday and no holiday. False for a blank.',
    calendarTest((holiday, weekday) => !holiday && weekday !== 0 && weekday !== 6),
    ['holidays'],
  ),
];
