import { toNumberKey } from '../../../expressions/values/index.ts';
import { isOfKind } from '../core/table.ts';
import { doubleBounds, exactBounds, singleBounds, type Bounds } from './bounds.ts';
import { blankValueOf } from './columns.ts';
import { allOf, anyOf, FALSE, isLong, type Operator, type Term } from './term.ts';
import type { Writer } from './writer.ts';

/** Up to this many ranges are written out. A longer list is searched by hashing. */
export const MOST_RANGES = 50;

function boundsOf({ column }: Term, { constant, digits }: Term): Bounds {
  if (isOfKind(column, 'exact')) return exactBounds(digits ?? String(constant), column.type);
  if (isOfKind(column, 'float') && column.type.bits === 32) return singleBounds(Number(constant));
  return doubleBounds(Number(constant));
}

function compareWithBounds(
  subject: string,
  operator: Operator,
  bounds: Bounds,
  bind: (literal: string) => string,
): string {
  const { first, last, isHeld } = bounds;
  const always = `(${subject} IS NOT NULL)`;
  switch (operator) {
    case '>=':
      return first === undefined ? FALSE : `(${subject} >= ${bind(first)})`;
    case '<':
      return first === undefined ? always : `(${subject} < ${bind(first)})`;
    case '<=':
      return last === undefined ? FALSE : `(${subject} <= ${bind(last)})`;
    case '>':
      return last === undefined ? always : `(${subject} > ${bind(last)})`;
    case '=':
      if (!isHeld || first === undefined || last === undefined) return FALSE;
      return first === last
        ? `(${subject} = ${bind(first)})`
        : `(${subject} BETWEEN ${bind(first)} AND ${bind(last)})`;
  }
}

function compareWithConstant(writer: Writer, term: Term, operator: Operator, constant: Term): string {
  const { column } = term;
  const bounds = boundsOf(term, constant);
  if (!column)
    return compareWithBounds(term.sql, operator, bounds, (literal) => writer.float(Number(literal)));
  const bind = (literal: string): string => writer.bindings.stored(literal, column.type);
  const condition = compareWithBounds(column.sql, operator, bounds, bind);
  // Most databases take NaN for the greatest number.
  const mayPassNaN = operator.startsWith('>') && blankValueOf(column) === 'NaN';
  return mayPassNaN ? allOf([condition, `NOT ${writer.dialect.isNaN(column.sql)}`]) : condition;
}

/** Compares exact numbers with all their digits, and doubles at 15 significant digits. `b` is the constant, if one is. */
export function compareNumberTerms(writer: Writer, a: Term, operator: Operator, b: Term): string {
  if (b.constant !== undefined) return compareWithConstant(writer, a, operator, b);
  if (a.exact && b.exact)
    return `(${writer.dialect.widen(a.exact)} ${operator} ${writer.dialect.widen(b.exact)})`;
  const asShown = `(${writer.asShown(a.sql)} ${operator} ${writer.asShown(b.sql)})`;
  if (isLong(asShown)) return asShown;
  // Rounding is slow, and changes the answer only for numbers that are very close.
  const areClose = `abs(${a.sql} - ${b.sql}) < abs(${a.sql}) / 5e13`;
  return `CASE WHEN ${areClose} THEN ${asShown} ELSE ${a.sql} ${operator} ${b.sql} END`;
}

/** Whether a number equals one of some constants. */
export function numberAmong(writer: Writer, subject: Term, constants: readonly Term[]): string {
  const { dialect, bindings } = writer;
  const { column } = subject;
  if (isOfKind(column, 'exact') || (isOfKind(column, 'float') && column.type.bits === 32)) {
    const held = constants.map((item) => boundsOf(subject, item)).filter(({ isHeld }) => isHeld);
    const value = [...new Set(held.flatMap(({ first }) => first ?? []))];
    return value.length
      ? dialect.among(column.sql, { type: 'text', value, storedAs: column.type }, bindings.bind)
      : FALSE;
  }
  // A calculated value is not written once for each range.
  if (constants.length <= (column ? MOST_RANGES : 3)) {
    return anyOf(constants.map((item) => compareWithConstant(writer, subject, '=', item)));
  }
  const sorted = constants.toSorted((a, b) => Number(a.constant) - Number(b.constant));
  const value = [...new Set(sorted.map(({ constant }) => String(toNumberKey(constant))))];
  return allOf([
    compareWithConstant(writer, subject, '>=', sorted[0]),
    compareWithConstant(writer, subject, '<=', sorted[sorted.length - 1]),
    dialect.among(writer.asShown(`(${subject.sql} + 0)`), { type: 'float', value }, bindings.bind),
  ]);
}
