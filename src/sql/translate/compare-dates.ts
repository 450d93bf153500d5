import type { DateType } from '../core/stored-type.ts';
import { isOfKind, type Column } from '../core/table.ts';
import { firstDateFrom, heldDate } from './bounds.ts';
import { MOST_RANGES } from './compare-numbers.ts';
import { allOf, anyOf, FALSE, type Operator, type Term } from './term.ts';
import type { Writer } from './writer.ts';

/** A constant date in the form of the `storedTime` of `subject`. */
function timeFor(writer: Writer, subject: Term, { constant, instant }: Term): number {
  const date = Number(constant);
  if (!subject.isMoment || !Number.isFinite(date)) return date;
  return instant ?? writer.clock.toInstant(date);
}

function compareColumn(writer: Writer, column: Column<DateType>, operator: Operator, time: number): string {
  const { sql, type } = column;
  const bind = (literal: string): string => writer.bindings.stored(literal, type);
  const from = (start: number): string => {
    const first = firstDateFrom(start, type);
    return first === undefined ? FALSE : `(${sql} >= ${bind(first)})`;
  };
  const before = (end: number): string => {
    const first = firstDateFrom(end, type);
    return first === undefined ? `(${sql} IS NOT NULL)` : `(${sql} < ${bind(first)})`;
  };
  // The column may hold microseconds, so one millisecond is a range.
  switch (operator) {
    case '>=':
      return from(time);
    case '>':
      return from(time + 1);
    case '<':
      return before(time);
    case '<=':
      return before(time + 1);
    case '=': {
      if (type.step < 1 && Number.isFinite(time)) return allOf([from(time), before(time + 1)]);
      const held = heldDate(time, type);
      return held === undefined ? FALSE : `(${sql} = ${bind(held)})`;
    }
  }
}

/** `b` is the constant, if one is. */
export function compareDateTerms(writer: Writer, a: Term, operator: Operator, b: Term): string {
  if (b.constant === undefined) {
    const areAlike = a.storedTime && b.storedTime && a.isMoment === b.isMoment;
    return areAlike ? `(${a.storedTime} ${operator} ${b.storedTime})` : `(${a.sql} ${operator} ${b.sql})`;
  }
  const time = timeFor(writer, a, b);
  if (isOfKind(a.column, 'date')) return compareColumn(writer, a.column, operator, time);
  return `(${a.storedTime ?? a.sql} ${operator} ${writer.float(time)})`;
}

/** Whether a date equals one of some constants. */
export function dateAmong(writer: Writer, subject: Term, constants: readonly Term[]): string {
  const { dialect, bindings } = writer;
  const { column } = subject;
  const times = [...new Set(constants.map((item) => timeFor(writer, subject, item)))].sort((a, b) => a - b);
  const isListed = (): string =>
    dialect.among(
      subject.storedTime ?? subject.sql,
      { type: 'float', value: times.map(String) },
      bindings.bind,
    );
  if (!isOfKind(column, 'date')) return isListed();

  if (column.type.step >= 1) {
    const value = times.flatMap((time) => heldDate(time, column.type) ?? []);
    return value.length
      ? dialect.among(column.sql, { type: 'text', value, storedAs: column.type }, bindings.bind)
      : FALSE;
  }
  if (times.length <= MOST_RANGES)
    return anyOf(times.map((time) => compareColumn(writer, column, '=', time)));
  if (!times.every(Number.isFinite)) return isListed();
  const from = compareColumn(writer, column, '>=', times[0]);
  const until = compareColumn(writer, column, '<=', times[times.length - 1]);
  return allOf([from, until, isListed()]);
}
