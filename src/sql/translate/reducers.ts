import type { Aggregator } from '../core/database.ts';
import { refuse } from '../core/errors.ts';
import { isOfKind } from '../core/table.ts';
import { groupKeyOf, storedDate, valueOf } from './columns.ts';
import { isLong, number, onlyIf, TYPE_NAMES, zeroOrOne, type Term } from './term.ts';
import type { Writer } from './writer.ts';

/** The rows that a reducer runs over. */
export interface Rows {
  aggregate: Aggregator;
  /** Only those that pass take part. */
  condition?: string;
}

/** Reduces the values of some rows to one. Blanks are skipped. */
export type Reducer = (writer: Writer, value: Term, rows: Rows) => Term;

export const overGroup: Aggregator = (name, args) => `${name}(${args})`;

function exactNumber(writer: Writer, exact: string): Term {
  return { ...number(writer.dialect.cast(exact, 'float')), exact };
}

function requireNumber(reducer: string, { type }: Term): void {
  if (type !== 'number') refuse(`${reducer} needs numbers, but its field is ${TYPE_NAMES[type]}.`);
}

export function countRows(writer: Writer, { aggregate, condition }: Rows): Term {
  return exactNumber(writer, aggregate('count', condition ? onlyIf(condition, '1') : '*'));
}

export const count: Reducer = (writer, value, { aggregate, condition }) =>
  exactNumber(writer, aggregate('count', onlyIf(condition, valueOf(value))));

export const countDistinct: Reducer = (writer, value, { aggregate, condition }) => {
  const counted = aggregate('count', `DISTINCT ${onlyIf(condition, groupKeyOf(writer, value))}`);
  // Old versions of ClickHouse count nothing as null.
  return exactNumber(writer, `coalesce(${counted}, 0)`);
};

export const sum: Reducer = (writer, value, { aggregate, condition }) => {
  requireNumber('sum', value);
  const { dialect } = writer;
  if (value.exact) {
    const type = isOfKind(value.column, 'exact') ? value.column.type : undefined;
    return exactNumber(writer, dialect.exactSum(onlyIf(condition, value.exact), type, aggregate));
  }
  const term = onlyIf(condition, value.sql);
  if (isLong(term)) return number(aggregate('sum', term));
  const total = dialect.floatSum(term, aggregate);
  const magnitude = aggregate('sum', `CASE WHEN ${term} <> trunc(${term}) THEN abs(${term}) ELSE 0 END`);
  // Amounts that cancel leave only the error that they were stored with.
  const isNoise = `abs(${total}) <= ${magnitude} / ${1 / Number.EPSILON}`;
  return { ...number(`CASE WHEN ${isNoise} THEN 0 ELSE ${total} END`), magnitude };
};

export const average: Reducer = (writer, value, rows) => {
  requireNumber('avg', value);
  return number(`(${sum(writer, value, rows).sql} / nullIf(${count(writer, value, rows).sql}, 0))`);
};

/** Rows with no value, or with no weight, take no part. */
export function weightedAverage(writer: Writer, value: Term, weight: Term, rows: Rows): Term {
  const weightSql = writer.typed(weight, 'number').sql;
  const weighted = number(`(${writer.typed(value, 'number').sql} * ${weightSql})`);
  const weights = number(onlyIf(`${value.sql} IS NOT NULL`, weightSql));
  return number(`(${sum(writer, weighted, rows).sql} / nullIf(${sum(writer, weights, rows).sql}, 0))`);
}

/** Only over a group, since not every database has it over a window. */
export const median: Reducer = (writer, value, { condition }) => {
  requireNumber('median', value);
  return number(writer.dialect.median(onlyIf(condition, value.sql)));
};

/** Only over a group, as `median` is. */
export const only: Reducer = (writer, value, rows) => {
  const isSingle = `${valueOf(countDistinct(writer, value, rows))} = 1`;
  const least = extreme('min')(writer, value, rows);
  return {
    ...least,
    sql: onlyIf(isSingle, least.sql),
    exact: least.exact && onlyIf(isSingle, least.exact),
    storedTime: least.storedTime && onlyIf(isSingle, least.storedTime),
  };
};

export function extreme(which: 'min' | 'max'): Reducer {
  return (writer, value, { aggregate, condition }) => {
    const { type, sql, exact, storedTime, isMoment = false } = value;
    const reduce = (form: string): string => aggregate(which, onlyIf(condition, form));
    if (exact) return exactNumber(writer, reduce(exact));
    if (storedTime) return storedDate(writer, reduce(storedTime), isMoment, true);
    if (type === 'boolean') return { type, sql: `(${reduce(zeroOrOne(sql))} = 1)` };
    const language = type === 'text' ? writer.languageOf(value) : undefined;
    if (!language) return { type, sql: reduce(sql) };
    return { type, sql: writer.dialect.extremeText(which, onlyIf(condition, sql), language, aggregate) };
  };
}
