import type { PivotKey, Query, Totals } from '../../engine/index.ts';

/** How rows are filtered, sorted, grouped, pivoted and aggregated, with a function to read each value. */
export type RowQuery<T> = Query<T>;

/** A leaf with the number of groups above it, or a group with its keys, outermost first. */
export type ListedRow<T> =
  | { data: T; depth: number; keys?: undefined }
  | { keys: readonly unknown[]; totals: Totals };

/** All the rows of a query, with every group open. */
export interface RowListing<T> {
  /** In display order. They can be read once. */
  rows: Iterable<ListedRow<T>> | AsyncIterable<ListedRow<T>>;
  /** The number of rows. For a server's nested groups it is a lower bound. */
  count: number;
  /** The aggregates over all rows. */
  totals: Totals;
  /** The keys of a pivot's columns, as a tree. */
  pivotKeys: readonly PivotKey[];
}
