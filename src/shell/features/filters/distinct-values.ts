import { valueOrder, type DataType } from '../../../../expressions/values/index.ts';
import type { SavedValue } from '../../../../state/index.ts';
import { inChunks, type Task } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { toValueKey, toValueKeys } from './values.ts';

/** One value of a column, and the number of rows that hold it. */
export interface DistinctValue {
  key: SavedValue;
  count: number;
}

/** The cells of one column. */
export interface ColumnCells {
  rows: readonly RowData[];
  /** It does not throw. */
  read: (data: RowData) => unknown;
}

/** Up to this many items are sorted without a pause. */
const SORTED_RUN = 1024;

/** A merge sort that pauses: collating 100,000 texts in one go would hold the page for a third of a second. */
function* mergeSort<Item>(items: Item[], compare: (a: Item, b: Item) => number): Task<Item[]> {
  yield;
  if (items.length <= SORTED_RUN) return items.sort(compare);
  const middle = Math.floor(items.length / 2);
  const left = yield* mergeSort(items.slice(0, middle), compare);
  const right = yield* mergeSort(items.slice(middle), compare);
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

/** Lists the distinct values in order, with the blank last. It stops reading rows once it has found `limit` of them. */
export function* countDistinctValues(
  { rows, read }: ColumnCells,
  { type, locale, limit = Infinity }: { type: DataType; locale?: string; limit?: number },
): Task<DistinctValue[]> {
  const byKey = new Map<SavedValue, DistinctValue>();
  const count = (key: SavedValue): void => {
    const entry = byKey.get(key);
    if (entry) entry.count++;
    else byKey.set(key, { key, count: 1 });
  };
  yield* inChunks(rows.length, (start, end) => {
    for (let index = start; index < end && byKey.size < limit; index++) {
      const value = read(rows[index]);
      if (type === 'array') toValueKeys(value, type).forEach(count);
      else count(toValueKey(value, type));
    }
    return byKey.size >= limit;
  });
  const order = valueOrder(type === 'array' ? 'text' : type, 1, locale);
  return yield* mergeSort([...byKey.values()], (a, b) => order(a.key, b.key));
}
