import { isBlank, localTime, startOfDay, toTime } from '../../../../expressions/values/index.ts';
import { inChunks, runSliced } from '../../../base/index.ts';
import type { ColumnValues } from './column-values.ts';
import type { Span } from './day-selection.ts';
import type { ValueSourceSlot } from './value-source.ts';

/** What a server sends in one reply by default, which is the days of 27 years. */
const REMOTE_LIMIT = 10_000;

/** A year, a month or a day in which there are rows. */
export interface DateNode {
  /** 1 for a year, 2 for a month and 3 for a day. */
  level: number;
  span: Span;
  count: number;
  children: DateNode[];
}

export interface DateNodes {
  years: DateNode[];
  blankCount: number;
  /** The number of days that are listed, if a server has more. */
  cutAt?: number;
}

class DayCounts {
  private readonly counts = new Map<number, number>();
  private blankCount = 0;

  /** A value that is no date has no place in the tree. */
  add(value: unknown, count: number): void {
    if (isBlank(value)) this.blankCount += count;
    const time = toTime(value);
    if (!Number.isFinite(time)) return;
    const day = startOfDay(time);
    this.counts.set(day, (this.counts.get(day) ?? 0) + count);
  }

  toNodes(): DateNodes {
    const years: DateNode[] = [];
    for (const [day, count] of [...this.counts].sort((a, b) => a[0] - b[0])) {
      let siblings = years;
      for (const [index, span] of getSpans(day).entries()) {
        if (siblings.at(-1)?.span[0] !== span[0])
          siblings.push({ level: index + 1, span, count: 0, children: [] });
        const node = siblings[siblings.length - 1];
        node.count += count;
        siblings = node.children;
      }
    }
    return { years, blankCount: this.blankCount };
  }
}

/** The year, the month and the day that hold a time. */
function getSpans(time: number): Span[] {
  const date = new Date(time);
  const year = date.getFullYear();
  const monthStart = localTime(year, date.getMonth() + 1, 1);
  return [
    [localTime(year, 1, 1), localTime(year + 1, 1, 1)],
    [monthStart, startOfDay(new Date(monthStart).setMonth(date.getMonth() + 1))],
    [time, startOfDay(new Date(time).setDate(date.getDate() + 1))],
  ];
}

/** Counts the days of a column among the loaded rows that pass the other filters. */
export async function listLocalDates(
  columnValues: ColumnValues,
  columnId: string,
  signal: AbortSignal,
): Promise<DateNodes> {
  const { rows, read } = await columnValues.readCells(columnId, { among: 'otherFilters', signal });
  const days = new DayCounts();
  const counting = inChunks(rows.length, (start, end) => {
    for (let index = start; index < end; index++) days.add(read(rows[index]), 1);
  });
  await runSliced(counting, signal);
  return days.toNodes();
}

/** Asks the server for the same. */
export async function listRemoteDates(
  valueSource: ValueSourceSlot,
  columnId: string,
  signal: AbortSignal,
): Promise<DateNodes> {
  const { values, totalCount } = await valueSource.list(columnId, {
    byDay: true,
    limit: REMOTE_LIMIT,
    signal,
  });
  const days = new DayCounts();
  for (const { value, count } of values) days.add(value, count);
  return { ...days.toNodes(), cutAt: totalCount > values.length ? values.length : undefined };
}
