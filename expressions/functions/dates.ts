import { addDays, addMonths, DAY_MS, localTime, startOfDay, toTime } from '../values/index.ts';
import { plain, rowFunctions, type Compiler, type RowFunction } from './definition.ts';

const define = rowFunctions('Date');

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

export const DATE_FUNCTIONS: RowFunction[] = [
  define('DATE(value: any): date', ([value], compiler) => {
    const read = compiler.time(value);
    if (value.kind !== 'literal') return read;
    const time = read(undefined);
    return () => time;
  }),
  define(
    'NOW(): date',
    (_, compiler) => {
      const now = clockOf(compiler);
      return () => now();
    },
    ['now'],
  ),
  define(
    'CURRENT_DAY(): date',
    (_, compiler) => {
      const now = clockOf(compiler);
      return () => startOfDay(now());
    },
    ['now'],
  ),
  define('HOUR(date: date): date', ofDate(startOfHour)),
  define('DAY(date: date): date', plain(startOfDay, 'date')),
  define(
    'WEEK(date: date): date',
    ofDate((date) => startOfDay(addDays(date.getTime(), 1 - weekdayOf(date)))),
  ),
  define(
    'MONTH(date: date): date',
    ofDate((date) => localTime(date.getFullYear(), date.getMonth() + 1, 1)),
  ),
  define(
    'QUARTER(date: date): date',
    ofDate((date) => localTime(date.getFullYear(), quarterOf(date) * 3 - 2, 1)),
  ),
  define(
    'YEAR(date: date): date',
    ofDate((date) => localTime(date.getFullYear(), 1, 1)),
  ),
  define(
    'HOUR_OF(date: date): number',
    ofDate((date) => date.getHours()),
  ),
  define('WEEKDAY_OF(date: date): number', ofDate(weekdayOf)),
  define(
    'DAY_OF(date: date): number',
    ofDate((date) => date.getDate()),
  ),
  define(
    'MONTH_OF(date: date): number',
    ofDate((date) => date.getMonth() + 1),
  ),
  define('QUARTER_OF(date: date): number', ofDate(quarterOf)),
  define(
    'YEAR_OF(date: date): number',
    ofDate((date) => date.getFullYear()),
  ),
  define('ADD_DAYS(date: date, count: number): date', adding(addDays, 1)),
  define('ADD_WEEKS(date: date, count: number): date', adding(addDays, 7)),
  define('ADD_MONTHS(date: date, count: number): date', adding(addMonths, 1)),
  define('ADD_YEARS(date: date, count: number): date', adding(addMonths, 12)),
  define('DIFF_DAYS(a: date, b: date): number', difference(daysApart, 1)),
  define('DIFF_WEEKS(a: date, b: date): number', difference(daysApart, 7)),
  define('DIFF_MONTHS(a: date, b: date): number', difference(monthsApart, 1)),
  define('DIFF_YEARS(a: date, b: date): number', difference(monthsApart, 12)),
  define(
    'IS_HOLIDAY(date: date): boolean',
    calendarTest((holiday) => holiday),
    ['holidays'],
  ),
  define(
    'IS_WORKDAY(date: date): boolean',
    calendarTest((holiday, weekday) => !holiday && weekday !== 0 && weekday !== 6),
    ['holidays'],
  ),
];
