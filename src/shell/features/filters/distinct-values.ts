import type { DataType } from '../../../../expressions/values/index.ts';
import type { SavedValue } from '../../../../state/index.ts';
import { listDistinctValues } from '../../../grid/index.ts';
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

/** How far a column's values are listed. */
export interface ListingOptions {
  signal: AbortSignal;
  /** No more rows are read once this many values are found. */
  limit?: number;
  /** Gets the start of a long list, and its length, ahead of the rest. */
  onFirstKeys?: (first: DistinctValue[], total: number) => void;
}

/** Lists the distinct values in order, with the blank last. */
export function countDistinctValues(
  { rows, read }: ColumnCells,
  { type, ...options }: ListingOptions & { type: DataType; locale?: string },
): Promise<DistinctValue[]> {
  const toKey = type === 'array' ? toValueKeys : toValueKey;
  return listDistinctValues(rows, {
    ...options,
    getKey: (data) => toKey(read(data), type),
    dataType: type === 'array' ? 'text' : type,
  });
}
