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
  /** Asks for a column's values, in place of rows. `search` keeps those that hold a text, in any case. */
  distinct?: { field: string; search?: string; limit?: number };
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
  /** The number of rows or groups at this level. */
  totalCount: number;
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
