import { addDays, addMonths, startOfDay } from '../../../../expressions/values/index.ts';

const WEEK = [0, 1, 2, 3, 4, 5, 6];
/** Every month is shown in six weeks, so that the buttons stay under the pointer from one month to the next. */
const WEEKS = [0, 1, 2, 3, 4, 5];
const MONDAY = 1;

/** TypeScript's library lacks these, and browsers have one, the other or neither. */
interface WeekLocale {
  getWeekInfo?: () => { firstDay: number };
  weekInfo?: { firstDay: number };
}

/** The start of the day that is so many days away. */
export function moveByDays(day: Date, count: number): Date {
  return new Date(startOfDay(addDays(day.getTime(), count)));
}

/** The start of the day that is so many months away. */
export function moveByMonths(day: Date, count: number): Date {
  return new Date(startOfDay(addMonths(day.getTime(), count)));
}

/** How many days of the locale's week come before this one. */
export function getPlaceInWeek(day: Date, locale: string | undefined): number {
  const { locale: resolved } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const info = new Intl.Locale(resolved) as WeekLocale;
  const firstDay = (info.getWeekInfo?.() ?? info.weekInfo)?.firstDay ?? MONDAY;
  return (day.getDay() - firstDay + 7) % 7;
}

/** The weeks that show a day's month. */
export function getWeeks(day: Date, locale: string | undefined): Date[][] {
  const first = moveByDays(day, 1 - day.getDate());
  const lead = getPlaceInWeek(first, locale);
  return WEEKS.map((week) => WEEK.map((place) => moveByDays(first, week * 7 + place - lead)));
}

/** The day at the time of day of `old`, so that picking a day changes only the day. */
export function withTimeOf(day: Date, old: Date | undefined): Date {
  if (!old || old.getTime() === startOfDay(old.getTime())) return day;
  const moved = new Date(day);
  moved.setHours(old.getHours(), old.getMinutes(), old.getSeconds(), old.getMilliseconds());
  return moved;
}
