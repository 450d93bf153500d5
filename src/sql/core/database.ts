import type { DateType, ExactType, FloatType, StoredType } from './stored-type.ts';

/** A bound value, or a list of them, as text. */
export interface Parameter {
  /** A `host` value takes its type from where it stands, if the database can do that. */
  type: 'text' | 'float' | 'integer' | 'host';
  /** The value, or the items of the list. */
  value: string | readonly string[];
  /** The column's type that the text is converted to, so that the column itself needs no conversion. */
  storedAs?: StoredType;
}

/** A parameter that is a list. */
export interface ListParameter extends Parameter {
  value: readonly string[];
}

/** Binds a value, and gives the SQL that stands for it. */
export type Bind = (parameter: Parameter) => string;

/** A query that is ready to run. */
export interface Statement {
  /** The SQL, with a placeholder for each parameter. */
  text: string;
  /** The values of the placeholders, in order. */
  parameters: readonly Parameter[];
}

/** A result's rows, each value as the database prints it, so that no driver rounds a number or moves a date. */
export type TextRows = (string | null)[][];

/** An index that can give a column's values in order. */
export interface OrderedIndex {
  /** Whether the column is its first. */
  isFirst: boolean;
  /** The collation of the index, if that is not the column's own. */
  collation?: string;
}

/** What the catalogue says of a column. */
export interface StoredColumn {
  type: StoredType;
  isNullable: boolean;
  /** Whether its type is a domain that has no operators until it is cast to `type`. */
  needsCast?: boolean;
  /** Only given by a database that finds a page faster when it is asked for one range of an index at a time. */
  indexes?: readonly OrderedIndex[];
}

/** What the catalogue says of a table. */
export interface Catalogue {
  /** By name, in the table's order. */
  columns: ReadonlyMap<string, StoredColumn>;
  /** The names of the columns that the table itself takes to be unique. */
  primaryKey?: readonly string[];
  /** Whether a name finds a column in any case, even in quotes. */
  ignoresCase?: boolean;
  /** Whether the table keeps old versions of rows, which only `FINAL` leaves out. */
  keepsOldVersions?: boolean;
  /** A query whose one row changes whenever the table's rows may have. */
  versionQuery?: Statement;
}

/** A table's name: in parts, and quoted as a whole. */
export interface TableName {
  parts: readonly string[];
  sql: string;
}

/** Writes a call of an aggregate function, which may be over a group or over a window. */
export type Aggregator = (name: string, args: string) => string;

/** Where in a text a part is looked for. */
export type SearchPlace = 'anywhere' | 'start' | 'end';

/** How a database reads its catalogue, and its columns by their real types. */
interface StorageDialect {
  describe(table: TableName, run: (statement: Statement) => Promise<TextRows>): Promise<Catalogue>;
  /** A query for the names of the time zones that the database knows. */
  timeZonesQuery: string;
  /** Whether it can read a table with `FINAL`. */
  hasFinal?: boolean;

  /** A column as the text that it shows. */
  columnText(column: string, type: StoredType): string;
  /** A column as the double nearest to the digits that it shows. */
  columnFloat(column: string, type: ExactType | FloatType): string;
  /** A column as a number that can be printed and summed. */
  columnExact(column: string, type: ExactType): string;
  /** A column in whole milliseconds from 1970. A moment is in UTC, and an infinite date is an infinite number. */
  columnMillis(column: string, type: DateType): string;
  /** A column in the form whose printed text, bound with `storedAs`, is the very same value. */
  columnLiteral(column: string, type: StoredType): string;

  /** A list column as a JSON array of texts and nulls. */
  listJson(column: string): string;
  /** A list column as its items, joined by commas. */
  listText(column: string): string;
  /** Whether an item of a list column passes `test`, which gets its text. A null item is `''`. */
  someItem(column: string, test: (item: string) => string): string;
  /** In a SELECT, makes a row for the text of each different item of a list column, or `''` for an empty list. */
  eachItem(column: string): string;
  /** Whether a list column has one of the values, in a form that an index can serve. */
  overlaps?(column: string, values: string): string;
}

/** How a database orders text in a language, which is given as a tag such as `sv` or `zh-Hant`. */
interface CollationDialect {
  /** A value that compares and sorts as the text does in the language. Undefined if only ORDER BY can do that. */
  collate?(text: string, language: string): string;
  /** What follows an item of ORDER BY, for a database that has no `collate`. */
  collateClause?(language: string): string;
  /** The name that an index has for the language's collation. */
  collationName?(language: string): string;
  extremeText(which: 'min' | 'max', text: string, language: string, aggregate: Aggregator): string;
}

/**
 * What databases spell differently. Arguments and results are SQL. A number is a double, and so is a date:
 * the milliseconds from 1970 to what the calendar and the clock show. Null gives null.
 */
export interface Dialect extends StorageDialect, CollationDialect {
  quote(identifier: string): string;
  /** `position` counts from 1. */
  placeholder(position: number, parameter: Parameter): string;
  among(value: string, list: ListParameter, bind: Bind): string;
  /** What stands for `IN (…)` or `NOT IN (…)` in the host's condition, if the list is empty or long. */
  hostList(keyword: 'IN' | 'NOT IN', list: ListParameter, bind: Bind): string;
  /** Whether an index can serve `(a, b) > (x, y)`. */
  comparesRows?: boolean;

  cast(value: string, type: 'float' | 'text' | 'boolean'): string;
  /** An exact number in a type that is wide enough to be compared with any other. */
  widen(exact: string): string;
  /** A sum of exact numbers that does not wrap around. */
  exactSum(value: string, type: ExactType | undefined, aggregate: Aggregator): string;
  /** A sum of doubles whose rounding errors do not pile up. */
  floatSum(value: string, aggregate: Aggregator): string;
  /** The median of a group's doubles: the middle one, or the mean of the middle two. */
  median(value: string): string;
  /** The words that test a value against the rows of a subquery on the same table. @default 'IN' */
  inSubquery?: string;
  isNaN(number: string): string;
  withoutNaN(number: string): string;
  /** Rounds a finite number to 15 significant digits. */
  roundToShown(number: string): string;
  remainder(a: string, b: string): string;
  /** Null unless the result is a finite real number. */
  power(a: string, b: string): string;
  /** At most 15 digits, with no zeros after the last. */
  numberText(number: string): string;
  /** All the digits of a decimal, with no zeros after the last. */
  exactText(exact: string): string;

  changeCase(text: string, to: 'lower' | 'upper'): string;
  search(text: string, part: string, place: SearchPlace): string;
  /** As `search`, in a form that an index can serve. `part` is no SQL, but the text itself. */
  searchByIndex?(text: string, part: string, place: SearchPlace, bind: Bind): string;
  /** `pattern` is no SQL, but a pattern in JavaScript's syntax. */
  matches(text: string, pattern: string, ignoreCase: boolean, bind: Bind): string;
  length(text: string): string;
  /** `start` counts from 1. */
  substring(text: string, start: string, length: string): string;
  replace(text: string, find: string, replacement: string): string;

  /** What the clocks of a zone show when those of UTC show `date`. */
  inZone(date: string, zone: string): string;
  datePart(date: string, part: 'year' | 'month' | 'day' | 'doy'): string;
  addMonths(date: string, months: string): string;
  /** As `2024-03-10 14:30:00.000`. */
  dateText(date: string): string;
}

/** What ends a query early. */
export interface RunOptions {
  /** Stops the query, in the database too. */
  signal: AbortSignal;
  /** The time after which the database itself gives up. */
  timeoutMs: number;
}

/** A dialect and a way to run it, as `duckdb`, `postgres` and `clickhouse` give. */
export interface SqlDatabase {
  /**
   * How the database spells its SQL. Its members may change from version to version.
   * @internal
   */
  dialect: Dialect;
  /** Runs one query, and settles when the database has done with it. */
  run(statement: Statement, options: RunOptions): Promise<TextRows>;
}
