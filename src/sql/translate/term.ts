import type { Column } from '../core/table.ts';

export type TermType = 'number' | 'text' | 'boolean' | 'date';

/** A value of a row, as SQL. */
export interface Term {
  /** `blank` is a written blank, which fits every type. */
  type: TermType | 'blank';
  /** Null for every kind of blank. Numbers and dates are doubles, so that arithmetic is that of the browser. */
  sql: string;
  /** The column, if the term is just that. The column itself is exact, and known to its indexes. */
  column?: Column;
  /** Its value, if that is the same for all rows. */
  constant?: string | number | boolean;

  /** A constant number as decimal text, with all its digits. */
  digits?: string;
  /** An integer or a decimal with all its digits. */
  exact?: string;
  /** A sum or a difference, before a result that is only noise is made zero. */
  unrounded?: string;
  /** Of a total of doubles, the sum of its fractions' sizes, which bounds its noise. */
  magnitude?: string;

  /** A date as it is stored, in milliseconds. Unlike `sql`, it may be infinite, and that of a moment is in UTC. */
  storedTime?: string;
  /** Whether a date is a moment, so that an hour which the clocks repeat is two hours. */
  isMoment?: boolean;
  /** The epoch milliseconds of a constant date that was given with its zone. */
  instant?: number;

  /** A shorter form of a boolean, in which null may stand for false. */
  condition?: string;
  /** Whether a boolean is made of comparisons alone that no row can make fail. */
  isSafe?: boolean;
  /** The conditions that a boolean is the AND of. */
  conjuncts?: readonly Term[];

  /** The type of the one value that a text shows. */
  printedFrom?: Term['type'];
  /** A guess at the length of a text that an expression builds. */
  length?: number;
}

export type Operator = '=' | '<' | '<=' | '>' | '>=';

// Old versions of ClickHouse have no TRUE or FALSE.
export const TRUE = '(1 = 1)';
export const FALSE = '(1 = 0)';
export const BLANK: Term = { type: 'blank', sql: 'NULL' };

export const TYPE_NAMES = {
  number: 'a number',
  text: 'text',
  boolean: 'true or false',
  date: 'a date',
  blank: 'blank',
};

export const number = (sql: string): Term => ({ type: 'number', sql });
export const date = (sql: string): Term => ({ type: 'date', sql });
export const text = (sql: string): Term => ({ type: 'text', sql: `nullIf(${sql}, '')` });

/** A boolean that is never blank, from a condition that may be null. */
export function test(condition: string): Term {
  return { type: 'boolean', sql: `coalesce(${condition}, ${FALSE})`, condition };
}

export function allOf(conditions: readonly string[]): string {
  return conditions.length ? `(${conditions.join(' AND ')})` : TRUE;
}

export function anyOf(conditions: readonly string[]): string {
  return conditions.length ? `(${conditions.join(' OR ')})` : FALSE;
}

export const not = (condition: string): string => `(NOT coalesce(${condition}, ${FALSE}))`;

/** The value for the rows that pass the condition, if there is one, and null for the others. */
export function onlyIf(condition: string | undefined, value: string): string {
  return condition ? `CASE WHEN ${condition} THEN ${value} END` : value;
}

export function zeroOrOne(condition: string): string {
  return `CASE WHEN ${condition} THEN 1 WHEN NOT ${condition} THEN 0 END`;
}

/**
 * Whether a value's SQL is too long to be written several times. The forms that remove noise do that, so a long value gets
 * plainer ones, or nested values would multiply at each step.
 */
export const isLong = (sql: string): boolean => sql.length > 1000;

export const isConstant = (term: Term): boolean => term.constant !== undefined || term.type === 'blank';
