import type { PivotKey, Query, Totals } from '../../engine/index.ts';

/** How rows are filtered, sorted, grouped, pivoted and aggregated, with a function to read each value. */
export type RowQuery<T> = Query<T>;

/** A leaf with the number of groups above it, or a group with its keys, outermost first. The parent of a tree counts as a leaf that may have totals. */
export type ListedRow<T> =
  | { data: T; depth: number; keys?: undefined; isParent?: boolean; totals?: Totals }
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

/** One group of a summary. */
export interface SummarizedGroup {
  /** Null for the group of blanks. */
  key: unknown;
  /** The group's aggregates, and those of its pivot cells. */
  totals: Totals;
}

/** The first groups of a query that has one level. With no level, all the rows are one group. */
export interface GroupSummary {
  /** In the query's order. */
  groups: SummarizedGroup[];
  /** The number of groups, those that are left out included. */
  groupCount: number;
  /** The aggregates over all rows. */
  totals: Totals;
  /** The keys of a pivot's columns, as a tree. */
  pivotKeys: readonly PivotKey[];
}
