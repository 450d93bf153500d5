import type { DataType } from '../../expressions/values/index.ts';

/** One key of a sort. The column is `id` if the request's `columns` has it, else `field`, else `id`. */
export interface RemoteSort {
  dir: 1 | -1;
  field?: string | readonly string[];
  id?: string;
}

/** One of the grid's column filters. It names its column as a sort does. */
export interface RemoteFilter {
  field?: string;
  id?: string;
  disabled?: boolean;
  /** `filterExpression` holds it too, and is what counts. */
  isInExpression?: boolean;
  filter: { type?: string; operator: string; value?: unknown };
}

/** Orders sibling groups: by their key, or by an aggregate (of one pivot cell, with `pivotKeys`). */
export interface RemoteGroupOrder {
  dir: 1 | -1;
  aggregate?: string;
  pivotKeys?: readonly unknown[];
}

/** `sum`, `avg`, `min`, `max`, `count` or `distinct` of a column; or an expression whose columns are other aggregates. */
export type RemoteAggregate = { field?: string; reducer: string } | { derive: string };

/** A calculated column, or another name for a column. */
export type RemoteColumn = { expression: string; dataType?: DataType } | { field: string };

/** A quick search, which ignores accents. */
export interface RemoteSearch {
  /** What is looked for. */
  text: string;
  /** The names of the columns to look in. */
  columns: readonly string[];
  /** The item of `filterExpression` that says the same, but minds accents. A server runs one or the other. */
  replaces?: string;
}

/**
 * Reads what lies beneath many groups at once. Each batch is found by the `cursor` of the one before, and a server that
 * has a limit on rows sends fewer than were asked for, in place of a refusal.
 */
export interface RemoteScan {
  /**
   * How many levels to go down from the children of `groupKeys`.
   * @default 0
   */
  depth?: number;
  /**
   * The keys of the children of `groupKeys` to look beneath.
   * @default all
   */
  among?: readonly unknown[];
}

/** Where an item of a scan belongs. Rows come in the order of the sort, whatever their groups, and groups in no order. */
export interface RemotePlace {
  /** The `id` of the group that holds it, or `''` for a child of `groupKeys`. */
  parent: string;
  /** Of a group, what tells it from all others beneath `groupKeys`. */
  id?: string;
  /** Of a group, a number that orders it among its siblings. */
  position?: number;
}

/** A view, and the part of its rows that is wanted, as plain JSON. */
export interface RemoteRequest {
  sortInfo?: RemoteSort | readonly RemoteSort[] | null;
  filterValue?: readonly RemoteFilter[] | null;
  groupBy?: readonly { field: string; dir?: 1 | -1 }[] | null;
  /** Present, even empty, in a pivot. */
  pivotBy?: readonly { field: string }[] | null;
  aggregationReducers?: Readonly<Record<string, RemoteAggregate>> | null;
  /** The group whose children are wanted. Empty for the top level. */
  groupKeys?: readonly unknown[];
  /** Without it, groups follow `sortInfo`. The key, ascending, breaks ties. */
  groupOrder?: readonly RemoteGroupOrder[];
  lazyLoadStartIndex?: number;
  /** Without it, the whole level is wanted. */
  lazyLoadBatchSize?: number;
  columns?: Readonly<Record<string, RemoteColumn>>;
  /** AdaptableQL that rows must pass: one condition, or a list of them. */
  filterExpression?: string | readonly string[];
  /** Expressions by name, for `QUERY`. */
  queries?: Readonly<Record<string, string>>;
  caseSensitive?: boolean;
  /** The user's IANA time zone, in which moments fall on calendar days. By default UTC. */
  timeZone?: string;
  /** What `NOW()` is, in epoch milliseconds. By default the server's clock. */
  now?: number;
  /** Days, as `2024-03-10`, for `IS_HOLIDAY` and `IS_WORKDAY`. */
  holidays?: readonly string[];
  /** Asks for a column's values, in place of rows. `search` keeps those that hold a text, in any case and with any accents. */
  distinct?: { field: string; search?: string; limit?: number };
  /** Keeps the rows that hold a text in one of some columns. */
  search?: RemoteSearch;
  /** Further properties for each row, and the names of the calculated columns that they hold. */
  select?: Readonly<Record<string, string>>;
  /**
   * The `cursor` of the reply before. The rows that follow that reply are then found by their key, which is as quick for
   * the thousandth page as for the first, and neither skips nor repeats a row when others are written meanwhile.
   */
  cursor?: string;
  /**
   * With `'later'`, the rows need not wait for counts and totals: see `countsPending`. `'only'` asks for those alone.
   * @default both come in one reply
   */
  counts?: 'later' | 'only';
  /** Asks for a part of a whole view that is being read from start to end, as for an export. */
  scan?: RemoteScan;
}

/** The aggregates of the rows under some pivot keys, and the cells one level further down, by the text of their keys. */
export interface RemotePivot {
  /** The typed key, since a property name can only be text. */
  key?: unknown;
  totals: Record<string, unknown>;
  values?: Record<string, RemotePivot>;
}

/** What a group, or the whole view, adds up to. */
export interface RemoteTotals {
  /** By aggregate id. */
  aggregations?: Record<string, unknown>;
  pivot?: RemotePivot;
  /** The number of rows beneath. */
  leafCount?: number;
}

export interface RemoteGroup<T = Record<string, unknown>> extends RemoteTotals {
  /** From the top group down to this one. */
  keys: unknown[];
  data?: Partial<T>;
  /** The group's first children, which saves asking for them. */
  dataset?: RemoteReply<T>;
}

/** A batch of rows or groups. The top level's also has the totals of the whole view. */
export interface RemoteReply<T = Record<string, unknown>> extends RemoteTotals {
  data: T[] | RemoteGroup<T>[];
  /** The number of rows or groups at this level. With `countsPending`, there are at least so many. */
  totalCount: number;
  /** The counts and totals are left out, as the request allowed. Ask for them with `counts: 'only'`. */
  countsPending?: boolean;
  /** Given if more rows follow, for the request for them. */
  cursor?: string;
  /** For a scan, the place of each item of `data`. */
  places?: RemotePlace[];
  /** The number of rows that there would be with no filter. */
  totalCountUnfiltered?: number;
  /** Whether these children are kept when their group collapses. */
  cache?: boolean;
  /** The names that the pivots of this reply use for `totals` and `values`. */
  mappings?: { totals: string; values: string };
}

/** The reply to `distinct`: values in ascending order, the blank (null) last. */
export interface RemoteValues {
  values: { value: unknown; count: number }[];
  /** The number of distinct values, those past the limit included. */
  totalCount: number;
}
