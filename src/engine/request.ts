import type { Comparison, DataType, ShowAs } from '../../expressions/values/index.ts';

/** One key of a sort. The column is `id` if the request's `columns` has it, else `field`, else `id`. */
export interface RemoteSort {
  /** 1 is ascending, and -1 descending. Blanks are last both ways. */
  dir: 1 | -1;
  /** The field to sort by, or several in turn. */
  field?: string | readonly string[];
  /** The column's id. */
  id?: string;
  /**
   * Sorts numbers by their size, whatever their sign.
   * @default false
   */
  absolute?: boolean;
}

/** One of the grid's column filters. It names its column as a sort does. */
export interface RemoteFilter {
  /** The field to test. */
  field?: string;
  /** The column's id. */
  id?: string;
  /**
   * Whether the filter is left out.
   * @default false
   */
  disabled?: boolean;
  /** `filterExpression` holds it too, and is what counts. */
  isInExpression?: boolean;
  /**
   * One of the grid's operators with its value, or `in` or `notIn` with a list. `type` is by default the column's. `%`
   * and `_` are plain characters.
   */
  filter: { type?: string; operator: string; value?: unknown };
}

/** Orders sibling groups: by their key, or by an aggregate (of one pivot cell, with `pivotKeys`). */
export interface RemoteGroupOrder {
  /** 1 is ascending, and -1 descending. */
  dir: 1 | -1;
  /**
   * The id of the aggregate to order by.
   * @default the group's key
   */
  aggregate?: string;
  /**
   * The keys of the pivot cell whose aggregate counts.
   * @default the whole group
   */
  pivotKeys?: readonly unknown[];
  /**
   * Orders numbers by their size, whatever their sign.
   * @default false
   */
  absolute?: boolean;
}

/**
 * `sum`, `avg`, `min`, `max`, `count`, `distinct`, `median`, `only` or `weightedAvg` (with a `weightField`) of a column; or
 * an expression whose columns are other aggregates. With `showAs`, replies hold that figure in place of the result.
 */
export type RemoteAggregate = (
  | { field?: string; reducer: string; weightField?: string }
  | { derive: string }
) & { showAs?: ShowAs };

/** A comparison of a group's aggregate with a value. */
export interface GroupCondition {
  /** `eq`, `neq`, `gt`, `gte`, `lt` or `lte`. A blank fails all but `neq`. */
  operator: Comparison;
  /** A number, or a date for an aggregate that is one. With a blank, every group passes. */
  value: unknown;
}

/** Keeps the rows of some groups of one level. It filters rows, so it may name levels that the request does not group by. */
export interface RemoteGroupFilter {
  /** The field of the level. */
  field: string;
  /**
   * The fields of the levels above it, outermost first.
   * @default those before `field` in `groupBy`
   */
  within?: readonly string[];
  /** The id of the aggregate that is tested, before any `showAs`. */
  aggregate: string;
  /**
   * The aggregates that `aggregate` and `expression` name.
   * @default the request's `aggregationReducers`
   */
  aggregates?: Readonly<Record<string, RemoteAggregate>>;
  /** Comparisons that the aggregate must all pass. */
  conditions?: readonly GroupCondition[];
  /** AdaptableQL that the group must pass, whose columns are aggregates. */
  expression?: string;
  /** Of the groups that pass, keeps so many of the largest within each parent, and those that tie with the last. */
  top?: number;
  /** As `top`, for the smallest. With both, both ends are kept. */
  bottom?: number;
}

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
 * Reads what lies beneath many groups at once. Each batch is found by the `cursor` of the one before, and a server
 * that has a limit on rows sends fewer than were asked for, in place of a refusal.
 *
 * An export sends it. It asks for everything that is `depth` levels beneath the children of `groupKeys`, and the last
 * batch has no `cursor`. A row that nobody changes during a scan is in it exactly once. One that is changed may be
 * left out, or be there in both versions, and totals are as they were when their groups were read.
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

/**
 * A view, and the part of its rows that is wanted, as plain JSON.
 *
 * `createRemoteData` sends it in a POST, and every part is optional. A server of your own may ignore `cursor`,
 * `counts`, `search` and `scan`: the grid then pages by index, and takes the counts from each reply.
 *
 * `createSqlHandler` also takes a GET with `start`, `limit`, `sortInfo`, `groupBy`, `groupKeys`, `pivotBy`, `reducers`
 * (`{ id, field, name }[]`) and `filterBy` (`{ field, operator, value }[]`) in its query string, each as JSON.
 */
export interface RemoteRequest {
  /** The order of the rows. The primary key breaks ties. */
  sortInfo?: RemoteSort | readonly RemoteSort[] | null;
  /** Filters that the rows must all pass. */
  filterValue?: readonly RemoteFilter[] | null;
  /** The levels of the grouping, outermost first. */
  groupBy?: readonly { field: string; dir?: 1 | -1 }[] | null;
  /** Present, even empty, in a pivot. */
  pivotBy?: readonly { field: string }[] | null;
  /** The aggregates of each group and of the whole view, by id. */
  aggregationReducers?: Readonly<Record<string, RemoteAggregate>> | null;
  /** The rows of a group that fails one of these count as filtered out. */
  groupFilters?: readonly RemoteGroupFilter[] | null;
  /** The group whose children are wanted. Empty for the top level. */
  groupKeys?: readonly unknown[];
  /** Without it, groups follow `sortInfo`. The key, ascending, breaks ties. */
  groupOrder?: readonly RemoteGroupOrder[];
  /**
   * The index of the first row or group that is wanted.
   * @default 0
   */
  lazyLoadStartIndex?: number;
  /**
   * How many rows or groups are wanted.
   * @default the whole level
   */
  lazyLoadBatchSize?: number;
  /**
   * Calculated columns and aliases, by the names that the rest of the request uses. They work wherever a declared
   * column does, but rows carry only those in `select`.
   */
  columns?: Readonly<Record<string, RemoteColumn>>;
  /** AdaptableQL that rows must pass: one condition, or a list of them. */
  filterExpression?: string | readonly string[];
  /** Expressions by name, for `QUERY`. */
  queries?: Readonly<Record<string, string>>;
  /**
   * Whether expressions mind the case of text.
   * @default false
   */
  caseSensitive?: boolean;
  /**
   * The user's IANA time zone, in which moments fall on calendar days. `createRemoteData` sends the browser's.
   * @default 'UTC'
   */
  timeZone?: string;
  /**
   * What `NOW()` is, in epoch milliseconds. It is the same for all pages of one answer.
   * @default the server's clock
   */
  now?: number;
  /** Days, as `2024-03-10`, for `IS_HOLIDAY` and `IS_WORKDAY`. */
  holidays?: readonly string[];
  /**
   * Asks for a column's values, in place of rows. `search` keeps those that hold a text, in any case and with any
   * accents. It gives the first 1,000 unless it has a `limit`, and that column's own `filterValue` is left out.
   */
  distinct?: { field: string; search?: string; limit?: number };
  /** Keeps the rows that hold a text in one of some columns. */
  search?: RemoteSearch;
  /**
   * Further properties for each row, and the names of the calculated columns that they hold. The shell asks for the
   * columns on show that aggregate, and their cells show an error if a reply leaves them out.
   */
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
  /**
   * The parts of the request that an older server would overlook: `absolute`, `groupFilters`, `showAs`, `median`, `only` and
   * `weightedAvg`. A reply that does not list them all in `supports` is refused.
   */
  requires?: readonly string[];
}

/** The aggregates of the rows under some pivot keys, and the cells one level further down, by the text of their keys. */
export interface RemotePivot {
  /** The typed key, since a property name can only be text. */
  key?: unknown;
  /** By aggregate id. */
  totals: Record<string, unknown>;
  /** The cells of the next pivot level. */
  values?: Record<string, RemotePivot>;
}

/** What a group, or the whole view, adds up to. */
export interface RemoteTotals {
  /** By aggregate id. */
  aggregations?: Record<string, unknown>;
  /** In a pivot, the totals and the cells. */
  pivot?: RemotePivot;
  /** The number of rows beneath. */
  leafCount?: number;
}

/** A group of rows, with its totals. */
export interface RemoteGroup<T = Record<string, unknown>> extends RemoteTotals {
  /** From the top group down to this one. */
  keys: unknown[];
  /** The group's keys, by their fields. */
  data?: Partial<T>;
  /** The group's first children, which saves asking for them. */
  dataset?: RemoteReply<T>;
}

/**
 * A batch of rows or groups. The top level's also has the totals of the whole view.
 *
 * A failure is `{ error }` instead, which the grid shows. The status 400 names what is wrong with the request, and 504
 * the time limit. Any other fault is a 500 that holds no SQL and no driver's message.
 */
export interface RemoteReply<T = Record<string, unknown>> extends RemoteTotals {
  /** The rows, or above the last level of a grouping, the groups. */
  data: T[] | RemoteGroup<T>[];
  /** The number of rows or groups at this level. With `countsPending`, there are at least so many. */
  totalCount: number;
  /** The counts and totals are left out, as the request allowed. Ask for them with `counts: 'only'`. */
  countsPending?: boolean;
  /**
   * Given if more rows follow, for the request for them. It holds the last row's sort keys, and is refused under
   * another sort. Outside a scan, groups have none, as each page of them is made from all the rows anyway.
   */
  cursor?: string;
  /** For a scan, the place of each item of `data`. */
  places?: RemotePlace[];
  /** The number of rows that there would be with no filter. */
  totalCountUnfiltered?: number;
  /** Whether these children are kept when their group collapses. */
  cache?: boolean;
  /** Those of the request's `requires` that the server has carried out. */
  supports?: readonly string[];
  /** The names that the pivots of this reply use for `totals` and `values`. */
  mappings?: { totals: string; values: string };
}

/** The reply to `distinct`: values in ascending order, the blank (null) last. */
export interface RemoteValues {
  /** Each value, with the number of rows that have it. */
  values: { value: unknown; count: number }[];
  /** The number of distinct values, those past the limit included. */
  totalCount: number;
}
