import type { Parameter } from '../database.ts';
import { clockText } from './clock.ts';
import { allOf, anyOf, FALSE, isExact, isNull, TRUE, type Term } from './term.ts';
import type { Writer } from './writer.ts';

export type Operator = '=' | '<' | '<=' | '>' | '>=';

const MIRRORED = { '=': '=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

const fits64Bits = (digits: string): boolean =>
  !digits.includes('.') && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits);

/** Whether a double may not tell this number from its neighbours. */
const isLong = ({ digits = '' }: Term): boolean => digits.length > 15;

function compareExactly(
  { dialect, bindings }: Writer,
  column: string,
  operator: Operator,
  digits: string,
): string {
  const scale = digits.split('.')[1]?.length ?? 0;
  const value = fits64Bits(digits)
    ? bindings.bind({ type: 'integer', value: digits })
    : dialect.decimal(bindings.text(digits), scale);
  return `(${column} ${operator} ${value})`;
}

/** The database may hold microseconds, so one millisecond is a range. */
function compareStoredDate(
  { dialect, bindings, clock }: Writer,
  column: Term,
  operator: Operator,
  date: number,
): string {
  const { sql, type } = column.stored!;
  const zone = type === 'instant' ? bindings.text(clock.zone) : undefined;
  const at = (time: number): string => dialect.storedDate!(bindings.text(clockText(time)!), zone);
  const from = operator[0] === '<' ? [] : [`${sql} >= ${at(operator === '>' ? date + 1 : date)}`];
  const until = operator[0] === '>' ? [] : [`${sql} < ${at(operator === '<' ? date : date + 1)}`];
  return allOf([...from, ...until]);
}

function folded(writer: Writer, term: Term, ignoreCase: boolean): string {
  if (term.type !== 'text' || !ignoreCase) return term.sql;
  return term.constant === undefined
    ? writer.dialect.changeCase(term.sql, 'lower')
    : writer.searchable(term, true);
}

/** The side to put against constants that are not blank. A stored `''` equals none of them, so it can stay as it is. */
const subjectOf = (writer: Writer, term: Term, ignoreCase: boolean): string =>
  folded(writer, term.type === 'text' && term.stored ? { ...term, sql: term.stored.sql } : term, ignoreCase);

/** A condition that fails if either side is blank. */
export function compare(writer: Writer, a: Term, operator: Operator, b: Term, ignoreCase = false): string {
  if (a.type === 'blank' || b.type === 'blank') return FALSE;
  if (a.constant !== undefined && b.constant === undefined)
    return compare(writer, b, MIRRORED[operator], a, ignoreCase);
  writer.typed(b, a.type);
  if (isExact(a) && b.digits && (a.stored!.type === 'decimal' || !b.digits.includes('.'))) {
    return compareExactly(writer, a.stored!.sql, operator, b.digits);
  }
  if (a.type === 'date' && a.stored && b.constant !== undefined && writer.dialect.storedDate) {
    return compareStoredDate(writer, a, operator, b.constant as number);
  }
  if (operator === '=' && b.constant !== undefined)
    return `(${subjectOf(writer, a, ignoreCase)} = ${folded(writer, b, ignoreCase)})`;
  const sides = [a, b].map((term) => folded(writer, term, ignoreCase));
  return `(${(a.type === 'text' && operator !== '=' ? sides.map((side) => writer.collated(side)) : sides).join(` ${operator} `)})`;
}

/** A blank equals a blank and nothing else. */
export function equal(writer: Writer, a: Term, b: Term, ignoreCase = false): string {
  if (a.type === 'blank') return b.type === 'blank' ? TRUE : isNull(b);
  if (b.type === 'blank') return isNull(a);
  const same = compare(writer, a, '=', b, ignoreCase);
  return a.constant === undefined && b.constant === undefined
    ? anyOf([same, allOf([isNull(a), isNull(b)])])
    : same;
}

/** Whether `subject` equals one of the items. Constants go in one list, which the database can hash. */
export function among(writer: Writer, subject: Term, items: readonly Term[], ignoreCase = false): string {
  const byIntegers = subject.stored?.type === 'integer';
  const isListed = (item: Term): boolean => {
    if (item.constant === undefined || item.type !== subject.type || item.type === 'boolean') return false;
    return byIntegers ? !!item.digits && fits64Bits(item.digits) : !(isExact(subject) && isLong(item));
  };
  const conditions = items
    .filter((item) => !isListed(item))
    .map((item) => equal(writer, subject, item, ignoreCase));
  const texts = items
    .filter(isListed)
    .map(({ constant, digits }) => (byIntegers ? digits! : String(constant)));
  if (texts.length) {
    const type: Parameter['type'] = subject.type === 'text' ? 'text' : byIntegers ? 'integer' : 'float';
    const value = [...new Set(ignoreCase ? texts.map((item) => item.toLowerCase()) : texts)];
    const searched = byIntegers ? subject.stored!.sql : subjectOf(writer, subject, ignoreCase);
    conditions.push(writer.dialect.among(searched, { type, value }, writer.bindings.bind));
  }
  return anyOf(conditions);
}
