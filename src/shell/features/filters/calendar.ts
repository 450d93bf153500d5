import type { Environment } from '../../../../expressions/index.ts';
import { dateToText, startOfDay, toTime } from '../../../../expressions/values/index.ts';
import type { PredicateId } from '../../../../state/index.ts';

/** Calendar days as ISO text: the first one, and the one after the last. An end that is missing is open. */
export type Days = [from: string | undefined, until: string | undefined];

export type Calendar = Pick<Environment, 'now' | 'holidays'>;

export function dayAt(time: number, offset = 0): string {
  const date = new Date(time);
  date.setDate(date.getDate() + offset);
  return dateToText(new Date(startOfDay(date.getTime())));
}

/** The days that a relative date stands for today. Weeks start on Monday. */
export function daysOf(id: PredicateId, { now = Date.now, holidays = [] }: Calendar): Days | undefined {
  const today = new Date(now());
  const day = (offset: number): string => dayAt(today.getTime(), offset);
  const days = (offset: number, count = 1): Days => [day(offset), day(offset + count)];
  const weekday = (offset: number): number => (((today.getDay() + 6 + offset) % 7) + 7) % 7;
  const months = (count: number): Days => {
    const first = today.getMonth() - (today.getMonth() % count);
    return [first, first + count].map((month) => dateToText(new Date(today.getFullYear(), month, 1))) as Days;
  };
  const workDay = (step: number): Days => {
    const closed = new Set(holidays.map((holiday) => dayAt(toTime(holiday))));
    let offset = step;
    while (weekday(offset) > 4 || closed.has(day(offset))) offset += step;
    return days(offset);
  };
  switch (id) {
    case 'Today':
      return days(0);
    case 'Yesterday':
      return days(-1);
    case 'Tomorrow':
      return days(1);
    case 'ThisWeek':
      return days(-weekday(0), 7);
    case 'ThisMonth':
      return months(1);
    case 'ThisQuarter':
      return months(3);
    case 'ThisYear':
      return months(12);
    case 'InPast':
      return [undefined, day(0)];
    case 'InFuture':
      return [day(1), undefined];
    case 'NextWorkDay':
      return workDay(1);
    case 'LastWorkDay':
      return workDay(-1);
    default:
      return undefined;
  }
}
