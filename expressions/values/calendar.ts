/** The milliseconds in a day of UTC. */
export const DAY_MS = 86_400_000;

/** Whether the Gregorian calendar and the clock have such a moment. The month counts from 1. */
export function isMoment(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
): boolean {
  return (
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= daysInMonth(year, month) &&
    hour <= 23 &&
    minute <= 59 &&
    second <= 59
  );
}

/** The local time of a calendar date (month from 1), or NaN when the calendar has no such moment. */
export function localTime(
  year: number,
  month: number,
  day: number,
  hour = 0,
  minute = 0,
  second = 0,
  milli = 0,
): number {
  if (!isMoment(year, month, day, hour, minute, second)) return NaN;
  const date = new Date(year, month - 1, day, hour, minute, second, milli);
  // The constructor reads the years 0 to 99 as 1900 to 1999.
  return year < 100 ? date.setFullYear(year, month - 1, day) : date.getTime();
}

/** The length of a month, counted from 1. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** It counts in days of the calendar, which are not all 24 hours long. */
export function addDays(time: number, days: number): number {
  const date = new Date(time);
  return date.setDate(date.getDate() + days);
}

/** A day that the other month lacks becomes its last. */
export function addMonths(time: number, months: number): number {
  const date = new Date(time);
  const total = date.getFullYear() * 12 + date.getMonth() + months;
  const year = Math.floor(total / 12);
  const month = total - year * 12;
  return date.setFullYear(year, month, Math.min(date.getDate(), daysInMonth(year, month + 1)));
}
