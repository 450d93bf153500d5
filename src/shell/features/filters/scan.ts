import { toNumber, valueOrder, type DataType } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { inChunks, type Task } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { FilterValue } from './source.ts';
import { keyOf, keysOf } from './values.ts';

export interface Distinct {
  key: SavedValue;
  count: number;
}

const SORTED_RUN = 1024;

type ScanServices = Services<'dataSource' | 'columnModel'>;

/** A cell or a test that fails counts as blank. */
function readOrNull(read: (data: RowData) => unknown, data: unknown): unknown {
  try {
    return read(data);
  } catch {
    return null;
  }
}

/** Visits a column's value in each row that passes the view's other filters. */
function scan(
  { dataSource, columnModel }: ScanServices,
  { id }: ResolvedColumn,
  visit: (value: unknown) => void,
): Task {
  const rows = dataSource.api.getOriginalDataArray();
  const read = columnModel.set.reader(id);
  const others = (dataSource.props.filterValue ?? []).filter((item) => item.id !== id);
  const tests = others.map(({ field, valueGetter, filter }) => {
    const readOther = (data: RowData): unknown =>
      valueGetter ? valueGetter({ data }) : data[field as string];
    return (data: unknown): boolean => (filter.value as FilterValue).test(readOrNull(readOther, data));
  });
  const passes = (data: unknown): boolean => tests.every((test) => test(data));
  return inChunks(rows.length, (start, end) => {
    for (let index = start; index < end; index++) {
      if (!tests.length || readOrNull(passes, rows[index])) visit(readOrNull(read, rows[index]));
    }
  });
}

/** A merge sort that pauses: collating 100,000 texts in one go would hold the page for a third of a second. */
function* sorted<Item>(items: Item[], compare: (a: Item, b: Item) => number): Task<Item[]> {
  yield;
  if (items.length <= SORTED_RUN) return items.sort(compare);
  const middle = items.length >> 1;
  const left = yield* sorted(items.slice(0, middle), compare);
  const right = yield* sorted(items.slice(middle), compare);
  let leftAt = 0;
  let rightAt = 0;
  yield* inChunks(items.length, (start, end) => {
    for (let index = start; index < end; index++) {
      const isLeftNext =
        rightAt === right.length || (leftAt < left.length && compare(left[leftAt], right[rightAt]) <= 0);
      items[index] = isLeftNext ? left[leftAt++] : right[rightAt++];
    }
  });
  return items;
}

/** A column's distinct values in order, with the blank last. */
export function* distinctValues(
  services: ScanServices & Services<'i18n'>,
  column: ResolvedColumn,
): Task<Distinct[]> {
  const byKey = new Map<SavedValue, Distinct>();
  const count = (key: SavedValue): void => {
    const entry = byKey.get(key);
    if (entry) entry.count++;
    else byKey.set(key, { key, count: 1 });
  };
  const isList = column.dataType === 'array';
  const type: DataType = isList ? 'text' : column.dataType;
  yield* scan(
    services,
    column,
    isList ? (value) => keysOf(value, 'array').forEach(count) : (value) => count(keyOf(value, type)),
  );
  const order = valueOrder(type, 1, services.i18n.locale);
  return yield* sorted([...byKey.values()], (a, b) => order(a.key, b.key));
}

/** The numbers from `from` up to, but without, `to`. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

const MOST_BINS = 24;

/** Counts a column's numbers in ranges of a round width. With fewer than two different numbers there are none. */
export function* histogramOf(services: ScanServices, column: ResolvedColumn): Task<Bin[]> {
  const numbers: number[] = [];
  let least = Infinity;
  let greatest = -Infinity;
  yield* scan(services, column, (value) => {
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
  yield* inChunks(numbers.length, (start, end) => {
    for (let at = start; at < end; at++) bins.find(({ to }) => numbers[at] < to)!.count++;
  });
  return bins;
}
