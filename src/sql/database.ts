/** A bound value, or a list of them, as text. A `host` value takes its type from where it stands, if the database can do that. */
export interface Parameter {
  type: 'text' | 'float' | 'integer' | 'host';
  value: string | readonly string[];
}

export interface Statement {
  text: string;
  parameters: readonly Parameter[];
}

/** A result's rows, each value as the database prints it, so that no driver rounds a number or moves a date. */
export type TextRows = (string | null)[][];

/** How a date is stored: a calendar day, a day and a time with no zone, or a moment. */
export type DateStorage = 'date' | 'datetime' | 'instant';

/**
 * What databases spell differently. Arguments and results are SQL. A number is a double, and so is a date:
 * the milliseconds from 1970 to what the calendar and the clock show. Null gives null.
 */
export interface Dialect {
  quote(identifier: string): string;
  /** `position` counts from 1. */
  placeholder(position: number, parameter: Parameter): string;
  among(
    value: string,
    list: Parameter & { value: readonly string[] },
    bind: (parameter: Parameter) => string,
  ): string;
  cast(value: string, type: 'float' | 'text' | 'boolean'): string;
  /** An exact number from its text. */
  decimal(text: string, scale: number): string;
  /** A sum of integers that does not wrap around. */
  sumOfIntegers(value: string): string;
  withoutNaN(number: string): string;
  remainder(a: string, b: string): string;
  /** Null unless the result is a finite real number. */
  power(a: string, b: string): string;
  /** At most 15 digits, with no zeros after the last. */
  numberText(number: string): string;

  /** What follows a text in ORDER BY. */
  collation(language: string): string;
  /** Whether a collation can also follow a text in a comparison, a minimum or a maximum. */
  collatesAnywhere: boolean;
  changeCase(text: string, to: 'lower' | 'upper'): string;
  search(text: string, part: string, where: 'anywhere' | 'start' | 'end'): string;
  /** `pattern` is no SQL, but a pattern in JavaScript's syntax. */
  matches(text: string, pattern: string, ignoreCase: boolean, bind: (text: string) => string): string;
  length(text: string): string;
  /** `start` counts from 1. */
  substring(text: string, start: string, length: string): string;
  replace(text: string, find: string, replacement: string): string;

  /** A stored date as a number. That of a moment is in UTC. */
  millis(column: string, storage: DateStorage): string;
  /** What the clocks of a zone show when those of UTC show `date`. */
  inZone(date: string, zone: string): string;
  /** ISO text as a value that a stored date can be compared with, where an index needs that. */
  storedDate?(text: string, zone?: string): string;
  datePart(date: string, part: 'year' | 'month' | 'day' | 'doy'): string;
  addMonths(date: string, months: string): string;
  /** As `2024-03-10 14:30:00.000`. */
  dateText(date: string): string;
}

/** A dialect and a way to run it, as `duckdb`, `postgres` and `clickhouse` give. */
export interface SqlDatabase {
  dialect: Dialect;
  run(statement: Statement, options: { signal: AbortSignal; timeoutMs: number }): Promise<TextRows>;
}
