import type { SqlColumnType } from '../table.ts';

export type TermType = 'number' | 'text' | 'boolean' | 'date';

/** A value of a row, as SQL. */
export interface Term {
  /** `blank` is a written blank, which fits every type. */
  type: TermType | 'blank';
  /** Null for every kind of blank. Numbers and dates are doubles, so that arithmetic is that of the browser. */
  sql: string;
  /** Its value, if that is the same for all rows. */
  constant?: string | number | boolean;
  /** A constant number in plain digits, all of them. */
  digits?: string;
  /** The column as the database has it: exact, and known to its indexes. */
  stored?: { sql: string; type: SqlColumnType };
  /** A shorter form of a boolean, in which null may stand for false. */
  condition?: string;
  /** The type of the one value that this text shows. */
  printedFrom?: Term['type'];
  /** A guess at the length of a text that an expression builds. */
  length?: number;
}

// Old versions of ClickHouse have no TRUE or FALSE.
export const TRUE = '(1 = 1)';
export const FALSE = '(1 = 0)';
export const BLANK: Term = { type: 'blank', sql: 'NULL' };

export const number = (sql: string): Term => ({ type: 'number', sql });
export const date = (sql: string): Term => ({ type: 'date', sql });
export const text = (sql: string): Term => ({ type: 'text', sql: `nullIf(${sql}, '')` });

/** A boolean that is never blank, from a condition that may be null. */
export const test = (condition: string): Term => ({
  type: 'boolean',
  sql: `coalesce(${condition}, ${FALSE})`,
  condition,
});

export const allOf = (conditions: readonly string[]): string =>
  conditions.length ? `(${conditions.join(' AND ')})` : TRUE;
export const anyOf = (conditions: readonly string[]): string =>
  conditions.length ? `(${conditions.join(' OR ')})` : FALSE;
export const not = (condition: string): string => `(NOT coalesce(${condition}, ${FALSE}))`;
export const isNull = ({ sql }: Term): string => `(${sql} IS NULL)`;
export const zeroOrOne = (condition: string): string =>
  `CASE WHEN ${condition} THEN 1 WHEN NOT ${condition} THEN 0 END`;

export const isExact = ({ stored }: Term): boolean =>
  stored?.type === 'integer' || stored?.type === 'decimal';

/** The form in which a term is grouped, aggregated and read: with every digit, and with one zero. */
export function exact(term: Term): string {
  if (isExact(term)) return term.stored!.sql;
  return term.type === 'number' ? `(${term.sql} + 0)` : term.sql;
}
