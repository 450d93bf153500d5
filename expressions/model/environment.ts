import type { DataType } from '../values/index.ts';

/** A data type, or `any` when it is known only once there is a row. */
export type ValueType = DataType | 'any';

/** A column as expressions see it. Its value comes from the first of `expression`, `valueGetter`, `field` and its id. */
export interface ExpressionColumn<T = any> {
  dataType?: DataType;
  field?: string;
  valueGetter?: (params: { data: T }) => unknown;
  expression?: string;
  /** Helps to suggest the column to someone who wrote its label. */
  label?: string;
}

/** A function that the host adds to the language. */
export interface HostFunction {
  /** Arguments are checked against these and converted to their types. Left out, any arguments pass as they are. */
  parameters?: readonly { name: string; type: ValueType; optional?: boolean; repeats?: boolean }[];
  returns?: ValueType;
  help?: string;
  /** A blank argument is null, and a date is a Date. */
  run: (...args: any[]) => unknown;
}

/** The names that an expression can use, and the settings that it runs under. */
export interface Environment<T = any> {
  columns?: Readonly<Record<string, ExpressionColumn<T>>>;
  /** The types of row data that has no column. `FIELD` reads unlisted data too. */
  fields?: Readonly<Record<string, { dataType?: DataType; label?: string }>>;
  /** Expressions by name, for `QUERY`. */
  queries?: Readonly<Record<string, string>>;
  /** For `VAR`: values, or callbacks that get the arguments after the name. */
  variables?: Readonly<Record<string, unknown>>;
  functions?: Readonly<Record<string, HostFunction>>;
  /** Days, as Dates or ISO text, for `IS_HOLIDAY` and `IS_WORKDAY`. */
  holidays?: readonly (Date | string | number)[];
  /** Whether comparing and searching text tells capitals apart. By default it does not. */
  caseSensitive?: boolean;
  /** Orders text for `<` and `>`. By default the runtime's. */
  locale?: string;
  /** The clock, in epoch milliseconds. By default `Date.now`. */
  now?: () => number;
  /** The rows that aggregates are over. */
  rows?: () => readonly T[];
  /** Tells which row an object is. Without it, cumulative results are found by the object's identity. */
  primaryKey?: (data: T) => unknown;
}

/** One row added, replaced or removed. `originalData` is the row before an update. */
export interface RowChange<T = any> {
  type: 'insert' | 'update' | 'delete';
  primaryKey: unknown;
  data?: T | null;
  originalData?: T | null;
}

/** An entry of a host's record, never one that the record inherits. */
export function ownEntry<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
