import type { DataType, ShowAs } from '../../../expressions/values/index.ts';

/** Reads a value from a row: a field name, or a getter. Equal names, or the same function, share one vector. */
export type Accessor<T> = string | ((data: T) => unknown);

/** A condition that rows must pass. */
export interface Filter<T> {
  /** What the filter means. Two filters whose items are pairwise identical give the same rows, whatever their `test`. */
  meaning: readonly unknown[];
  /** The value handed to `test`. */
  value?: Accessor<T>;
  /** `index` is the row's position in the source order. */
  test(value: unknown, data: T, index: number): boolean;
  /** `test` looks at the value alone, so it may run once for each distinct value. */
  byValue?: boolean;
  /** Whether every row that passes this filter is sure to pass an earlier one, so that only those need a test. */
  narrows?(earlier: Filter<T>): boolean;
}

/** How values compare. `compare` orders the values that are not blank, ascending, in place of the order of `type`. */
export interface Ordering {
  /** 1 is ascending, and -1 is descending. Blanks are last both ways. */
  dir: 1 | -1;
  /** Values of this type come first, and text is read as it. Without one, each value counts as its own kind. */
  type?: DataType;
  /** The host's comparator. It never gets a blank. */
  compare?: (a: any, b: any) => number;
}

/** One key of a sort. */
export interface SortKey<T> extends Ordering {
  /** What is sorted by. */
  value: Accessor<T>;
  /** Under `aggregatesNodes`, the aggregate that a parent node is sorted by in place of `value`, and whether by its size. */
  aggregate?: { id: string; absolute?: boolean };
  /** Names the column in problems. @default `value`, if that is a field name */
  name?: string;
}

/** Orders sibling groups: by their key, or by an aggregate (of one pivot cell, with `pivotKeys`). */
export interface GroupOrdering extends Ordering {
  /** The id of the aggregate to order by. Without one, groups are ordered by their key. */
  aggregate?: string;
  /** The pivot cell whose aggregate counts. Without them, it is the aggregate of the whole group. */
  pivotKeys?: readonly unknown[];
  /** Orders numbers by their size, whatever their sign. */
  absolute?: boolean;
}

/** One level of grouping or pivoting. */
export interface Level<T> {
  /** Where the key goes in a group row's `data`. */
  field: string;
  /** Gives a row's key at this level. */
  value: Accessor<T>;
  /** Groups that tie, or have no order, follow their first rows in the sorted data. Pivot keys with no order ascend. */
  order?: readonly GroupOrdering[];
  /** The type of the keys. With `number`, all spellings of one number are one group. */
  type?: DataType;
}

/** The aggregates that run on vectors. All skip blanks. */
export type BuiltInAggregate =
  | 'sum'
  | 'avg'
  | 'min'
  | 'max'
  | 'count'
  | 'distinct'
  | 'median'
  | 'weightedAvg'
  | 'only';

/** A summary of a group's leaves. */
export interface Aggregate<T> {
  /** Where the result goes in a group row's `data`. */
  field?: string;
  /** Without one, every value is null (and `count` counts rows). */
  value?: Accessor<T>;
  /** The type of the values. With `number` or `date`, text is read as that type. */
  type?: DataType;
  /** A built-in's name, or a fold over the leaves in their sorted order. Another name is an error in local data. */
  reducer?: BuiltInAggregate | (string & {}) | ((total: any, value: any, data: T, index: number) => unknown);
  /** The weights of a `weightedAvg`. */
  weight?: Accessor<T>;
  /** A function is a factory, called for each group. */
  initialValue?: unknown;
  /** Turns the reducer's result into the final one. It gets the leaves in their sorted order. */
  done?: (total: any, rows: T[]) => unknown;
  /** In place of a reducer: computes the result from the group's other aggregates, as a ratio of sums does. */
  derive?: (resultOf: (aggregateId: string) => unknown) => unknown;
  /** Relates the result to those of other groups. `derive` and group filters read the result beneath. */
  showAs?: ShowAs;
}

/** Keeps the groups of one level whose aggregate passes `test`, and of those the `top` and `bottom` within each parent. */
export interface GroupFilter {
  /** The index of the level in `groupBy`. */
  level: number;
  /** The id of the aggregate. In a pivot, it is that of the whole group. */
  aggregate: string;
  /** `meaning` is as that of a `Filter`. */
  condition?: { meaning: readonly unknown[]; test(result: unknown): boolean };
  /** How many of the largest stay. Those that tie with the last of them stay too, and a blank never does. */
  top?: number;
  /** As `top`, for the smallest. */
  bottom?: number;
}

/** Everything that decides which rows show, and in what order. Compared by meaning, so an equal query costs nothing. */
export interface Query<T> {
  /** The locale that text is sorted in. @default the runtime's */
  locale?: string;
  /** A row must pass them all. */
  filters: readonly Filter<T>[];
  /** The first key decides, and each later one breaks ties. Rows that still tie keep their source order. */
  sort: readonly SortKey<T>[];
  /** Replaces `sort` with the host's own sort of the filtered rows (of each list of siblings, in a tree). */
  sortRows?: { meaning: readonly unknown[]; run(rows: T[]): T[] };
  /** The levels of grouping, from the top down. */
  groupBy: readonly Level<T>[];
  /** The rows of a group that fails one of these count as filtered out. Each judges a group by all its rows that pass `filters`. */
  groupFilters?: readonly GroupFilter[];
  /** The levels that `groupFilters` refer to, for a query that groups the remaining rows in another way. @default `groupBy` */
  groupFilterLevels?: readonly Level<T>[];
  /** Present, even empty, in a pivot: leaves never show, and with no `groupBy` the one row is the grand total. */
  pivotBy?: readonly Level<T>[];
  /** By id. Each is computed for the groups that are read, and for all rows. */
  aggregates: Readonly<Record<string, Aggregate<T>>>;
  /** Trees only: gives each parent node the `aggregates` of its leaves that pass the filters. */
  aggregatesNodes?: boolean;
  /** Trees only: the host's own filter of the root nodes, run before `filters`. */
  filterTree?: { meaning: readonly unknown[]; run(roots: T[]): T[] };
}
