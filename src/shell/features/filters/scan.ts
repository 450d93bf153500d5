import { toNumber, valueOrder, type DataType } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { Pace } from '../../../files/pace.ts';
import type { Shell } from '../../core/shell.ts';
import type { FilterValue } from './source.ts';
import { keyOf, keysOf } from './values.ts';

export interface Distinct {
  key: SavedValue;
  count: number;
}

const SORTED_RUN = 1024;

export const paceOf = (signal: AbortSignal): Pace => new Pace(signal, () => {});

/** Visits a column's value in each row that passes the view's other filters. A cell that fails is blank. */
async function scan(
  shell: Shell,
  { id }: ResolvedColumn,
  pace: Pace,
  visit: (value: unknown) => void,
): Promise<void> {
  const rows = shell.dataSourceApi.getOriginalDataArray();
  const read = shell.columns.reader(id);
  const others = shell.sourceProps!.filterValue!.filter((item) => item.id !== id);
  const attempt = (run: (data: any) => unknown, data: unknown): unknown => {
    try {
      return run(data);
    } catch {
      return null;
    }
  };
  const tests = others.map(({ field, valueGetter, filter }) => {
    const readOther = (data: any): unknown => (valueGetter ? valueGetter({ data }) : data[field!]);
    return (data: unknown): boolean => (filter.value as FilterValue).test(attempt(readOther, data));
  });
  const passes = (data: unknown): boolean => tests.every((test) => test(data));
  await pace.blocks(rows.length, (start, end) => {
    for (let index = start; index < end; index++)
      if (!tests.length || attempt(passes, rows[index])) visit(attempt(read, rows[index]));
  });
}

/** A merge sort that pauses: collating 100,000 texts in one go would hold the page for a third of a second. */
async function sorted<V>(items: V[], compare: (a: V, b: V) => number, pace: Pace): Promise<V[]> {
  await pace.tick();
  if (items.length <= SORTED_RUN) return items.sort(compare);
  const middle = items.length >> 1;
  const left = await sorted(items.slice(0, middle), compare, pace);
  const right = await sorted(items.slice(middle), compare, pace);
  let [l, r] = [0, 0];
  await pace.blocks(items.length, (start, end) => {
    for (let index = start; index < end; index++) {
      items[index] =
        r === right.length || (l < left.length && compare(left[l], right[r]) <= 0) ? left[l++] : right[r++];
    }
  });
  return items;
}

/** A column's distinct values in order, with the blank last. */
export async function distinctValues(
  shell: Shell,
  column: ResolvedColumn,
  signal: AbortSignal,
): Promise<Distinct[]> {
  const pace = paceOf(signal);
  const byKey = new Map<SavedValue, Distinct>();
  const found: Distinct[] = [];
  const count = (key: SavedValue): void => {
    let entry = byKey.get(key);
    if (!entry) byKey.set(key, (entry = { key, count: 0 }));
    if (entry.count++ === 0) found.push(entry);
  };
  const type: DataType = column.dataType === 'array' ? 'text' : column.dataType;
  await scan(
    shell,
    column,
    pace,
    column.dataType === 'array'
      ? (value) => keysOf(value, 'array').forEach(count)
      : (value) => count(keyOf(value, type)),
  );
  const order = valueOrder(type, 1, shell.locale);
  return sorted(found, (a, b) => order(a.key, b.key), pace);
}

/** The numbers from `from` up to, but without, `to`. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

const MOST_BINS = 24;

/** Counts a column's numbers in ranges of a round width. With fewer than two different numbers there are none. */
export async function histogramOf(shell: Shell, column: ResolvedColumn, signal: AbortSignal): Promise<Bin[]> {
  const pace = paceOf(signal);
  const numbers: number[] = [];
  let [least, greatest] = [Infinity, -Infinity];
  await scan(shell, column, pace, (value) => {
    const number = toNumber(value);
    if (!Number.isFinite(number)) return;
    numbers.push(number);
    least = Math.min(least, number);
    greatest = Math.max(greatest, number);
  });
  const rough = (greatest - least) / (MOST_BINS - 1);
  // Beyond these bounds, the edges of neighbouring ranges would be the same number.
  if (!(rough > Math.max(Math.abs(least), Math.abs(greatest)) * 1e-13 && rough < Infinity)) return [];
  const width = [1, 2, 5, 10]
    .map((step) => step * 10 ** Math.floor(Math.log10(rough)))
    .find((step) => step >= rough)!;
  const edge = (index: number): number => Number((index * width).toPrecision(15));
  const bins: Bin[] = [];
  let index = Math.floor(least / width);
  if (edge(index) > least) index--;
  for (; edge(index) <= greatest; index++) bins.push({ from: edge(index), to: edge(index + 1), count: 0 });
  await pace.blocks(numbers.length, (start, end) => {
    for (let at = start; at < end; at++) bins.find(({ to }) => numbers[at] < to)!.count++;
  });
  return bins;
}
