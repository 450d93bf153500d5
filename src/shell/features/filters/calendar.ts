import type { Environment } from '../../../../expressions/index.ts';
import { addDays, dateToText, startOfDay, toTime } from '../../../../expressions/values/index.ts';
import type { PredicateId } from '../../../../state/index.ts';

/** Calendar days as ISO text: the first one, and the one after the last. An end that is missing is open. */
export type Days = [from: string | undefined, until: string | undefined];

export type Calendar = Pick<Environment, 'now' | 'holidays'>;

/** The calendar day of a time, or the one `offset` days later, as ISO text. */
export function dayAt(time: number, offset = 0): string {
  return dateToText(new Date(startOfDay(addDays(time, offset))));
}

/** Counts from Monday, which is 0. */
const getWeekday = (date: Date): number => (date.getDay() + 6) % 7;

/** The month, quarter or year that holds a date, as a period of `length` months. */
function getPeriod(date: Date, length: number): Days {
  const firstMonth = date.getMonth() - (date.getMonth() % length);
  const startOf = (month: number): string => dateToText(new Date(date.getFullYear(), month, 1));
  return [startOf(firstMonth), startOf(firstMonth + length)];
}

/** The offset of the nearest working day after a date, or before it. */
function findWorkDay(date: Date, step: 1 | -1, holidays: Calendar['holidays'] = []): number {
  const closedDays = new Set(holidays.map((holiday) => dayAt(toTime(holiday))));
  for (let offset: number = step; ; offset += step) {
    const day = dayAt(date.getTime(), offset);
    const isWeekend = getWeekday(new Date(toTime(day))) > 4;
    if (!isWeekend && !closedDays.has(day)) return offset;
  }
}

/** The days that a relative date stands for today. Weeks start on Monday. */
export function getRelativeDays(id: PredicateId, { now = Date.now, holidays }: Calendar): Days {
  const today = new Date(now());
  const day = (offset: number): string => dayAt(today.getTime(), offset);
  const days = (offset: number, count = 1): Days => [day(offset), day(offset + count)];
  switch (id) {
    case 'Today':
      return days(0);
    case 'Yesterday':
      return days(-1);
    case 'Tomorrow':
      return days(1);
    case 'ThisWeek':
      return days(-getWeekday(today), 7);
    case 'ThisMonth':
      return getPeriod(today, 1);
    case 'ThisQuarter':
      return getPeriod(today, 3);
    case 'ThisYear':
      return getPeriod(today, 12);
    case 'InPast':
      return [undefined, day(0)];
    case 'InFuture':
      return [day(1), undefined];
    case 'NextWorkDay':
      return days(findWorkDay(today, 1, holidays));
    case 'LastWorkDay':
      return days(findWorkDay(today, -1, holidays));
    default:
      throw new Error(`There is no predicate "${id}".`);
  }
}
