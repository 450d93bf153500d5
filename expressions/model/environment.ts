import type { DataType } from '../values/index.ts';

/** A data type, or `any` when it is known only once there is a row. */
export type ValueType = DataType | 'any';

/** A column as expressions see it. Its value comes from the first of `expression`, `valueGetter`, `field` and its id. */
export interface ExpressionColumn<T = any> {
  /** The type of its values. Without one, the type is found from each value. */
  dataType?: DataType;
  /** The property of the row that holds the value. Dots reach into objects. @default the column's id */
  field?: string;
  /** Computes the value from the row. */
  valueGetter?: (params: { data: T }) => unknown;
  /** Makes it a calculated column. */
  expression?: string;
  /** Helps to suggest the column to someone who wrote its label. */
  label?: string;
}

/**
 * A function that the host adds to the language. It cannot take a built-in name. It must give the same result for the
 * same arguments, so pass a new function when it would not.
 */
export interface HostFunction {
  /** Arguments are checked against these and converted to their types. Left out, any arguments pass as they are. */
  parameters?: readonly { name: string; type: ValueType; optional?: boolean; repeats?: boolean }[];
  /** The type of the result. @default 'any' */
  returns?: ValueType;
  /** What the expression editor says about it. */
  help?: string;
  /** Computes the result. A blank argument is null, and a date is a Date. */
  run: (...args: any[]) => unknown;
}

/** The names that an expression can use, and the settings that it runs under. */
export interface Environment<T = any> {
  /** The columns by id, for `[id]`. */
  columns?: Readonly<Record<string, ExpressionColumn<T>>>;
  /** The types of row data that has no column. `FIELD` reads unlisted data too. */
  fields?: Readonly<Record<string, { dataType?: DataType; label?: string }>>;
  /** Expressions by name, for `QUERY`. */
  queries?: Readonly<Record<string, string>>;
  /** For `VAR`: values, or callbacks that get the arguments after the name. */
  variables?: Readonly<Record<string, unknown>>;
  /** The host's own functions by name, which is matched in any case. */
  functions?: Readonly<Record<string, HostFunction>>;
  /** Days, as Dates or ISO text, for `IS_HOLIDAY` and `IS_WORKDAY`. */
  holidays?: readonly (Date | string | number)[];
  /** Whether comparing and searching text tells capitals apart. @default false */
  caseSensitive?: boolean;
  /** Orders text for `<` and `>`. @default the runtime's locale */
  locale?: string;
  /** The clock, in epoch milliseconds. @default Date.now */
  now?: () => number;
  /** The rows that aggregates are over. */
  rows?: () => readonly T[];
  /**
   * For rows that a server holds: a `ColumnSet` takes the value of each column that aggregates from this function.
   * @internal
   */
  readAggregated?: (columnId: string, data: T) => unknown;
  /** Tells which row an object is. Without it, cumulative results are found by the object's identity. */
  primaryKey?: (data: T) => unknown;
}

/** One row added, replaced or removed. */
export interface RowChange<T = any> {
  /** What happened to the row. */
  type: 'insert' | 'update' | 'delete';
  /** The row's key. */
  primaryKey: unknown;
  /** The row after the change. */
  data?: T | null;
  /** The row before the change. */
  originalData?: T | null;
}
