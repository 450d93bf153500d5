import type { AddressType, EnumType, UuidType } from '../core/stored-type.ts';
import { isOfKind, type Column } from '../core/table.ts';
import { anyOf, date, number, text, type Term } from './term.ts';
import type { Writer } from './writer.ts';

/** The type that a column of text is read in, when it is declared as a date. */
const CONVERTED_DATE = { kind: 'date', name: '', step: 1 } as const;

/** Far past every calendar, and less than infinity. */
const FINITE_TIME = '1e300';

/** A date from its stored milliseconds. */
export function storedDate(
  writer: Writer,
  storedTime: string,
  isMoment: boolean,
  mayBeInfinite: boolean,
): Term {
  // No function of a date has an answer for infinity, so expressions see a blank.
  const finite = mayBeInfinite
    ? `CASE WHEN abs(${storedTime}) < ${FINITE_TIME} THEN ${storedTime} END`
    : storedTime;
  return { ...date(isMoment ? writer.inZone(finite) : finite), storedTime, isMoment };
}

/** A column whose real type is of another family than the declared one. */
function convertedTerm(writer: Writer, { sql, declared }: Column): Term {
  const { dialect } = writer;
  switch (declared) {
    case 'text':
    case 'list':
      return text(dialect.cast(sql, 'text'));
    case 'boolean':
      return { type: 'boolean', sql: dialect.cast(sql, 'boolean') };
    case 'integer':
    case 'decimal':
    case 'float':
      return number(dialect.withoutNaN(dialect.cast(sql, 'float')));
    default:
      return storedDate(writer, dialect.columnMillis(sql, CONVERTED_DATE), declared === 'instant', false);
  }
}

/** Whether a column may hold NaN. */
function mayBeNaN({ type, mayBeBlank }: Column): boolean {
  return mayBeBlank && (type.kind === 'float' || (type.kind === 'exact' && !!type.hasNaN));
}

/** Whether a column may hold `''`. */
function mayBeEmpty({ type, mayBeBlank }: Column): boolean {
  if (type.kind === 'enum') return mayBeBlank && type.labels.includes('');
  return mayBeBlank && (type.kind === 'text' || type.kind === 'other' || type.kind === 'list');
}

/** The value, other than null, that counts as blank in a column. */
export function blankValueOf(column: Column): 'NaN' | '' | undefined {
  if (mayBeNaN(column)) return 'NaN';
  return mayBeEmpty(column) ? '' : undefined;
}

/** A declared column as a term. */
export function columnTerm(writer: Writer, column: Column): Term {
  if (!column.isAsDeclared) return convertedTerm(writer, column);
  const { dialect } = writer;
  const { sql, type } = column;
  const withoutNaN = (value: string): string => (mayBeNaN(column) ? dialect.withoutNaN(value) : value);
  switch (type.kind) {
    case 'boolean':
      return { type: 'boolean', sql, column };
    case 'float':
      return { type: 'number', sql: withoutNaN(dialect.columnFloat(sql, type)), column };
    case 'exact': {
      const exact = withoutNaN(dialect.columnExact(sql, type));
      return { type: 'number', sql: withoutNaN(dialect.columnFloat(sql, type)), exact, column };
    }
    case 'date': {
      const millis = dialect.columnMillis(sql, type);
      return { ...storedDate(writer, millis, column.declared === 'instant', !!type.hasInfinity), column };
    }
    default: {
      const bare = writer.bareText({ type: 'text', sql, column });
      return { type: 'text', sql: mayBeEmpty(column) ? text(bare).sql : bare, column };
    }
  }
}

/** Whether a term is blank. A column is tested bare. */
export function isBlankCondition(writer: Writer, term: Term): string {
  const { column } = term;
  if (!column) return `(${term.storedTime ?? term.sql} IS NULL)`;
  const conditions = [`${column.sql} IS NULL`];
  if (mayBeNaN(column)) conditions.push(writer.dialect.isNaN(column.sql));
  if (mayBeEmpty(column)) {
    const isComparable =
      isOfKind(column, 'enum') || (isOfKind(column, 'text') && !column.type.hasLooseCollation);
    conditions.push(`${isComparable ? column.sql : writer.bareText(term)} = ''`);
  }
  return anyOf(conditions);
}

/** Whether a column is an enum, a UUID or an address, whose values are quicker to handle as they are than as text. */
export function isCoded(column: Column | undefined): column is Column<EnumType | UuidType | AddressType> {
  return isOfKind(column, 'enum') || isOfKind(column, 'uuid') || isOfKind(column, 'address');
}

export function isCaseBlind({ column }: Term): boolean {
  return isOfKind(column, 'text') && !!column.type.isCaseBlind;
}

/** The form in which a term is read: with every digit, and with one zero. */
export function valueOf(term: Term): string {
  return term.exact ?? term.storedTime ?? (term.type === 'number' ? `(${term.sql} + 0)` : term.sql);
}

/** The form in which results are ranked: those that show as equal tie. */
export function comparedValueOf(writer: Writer, term: Term): string {
  return term.type === 'number' && !term.exact ? writer.asShown(valueOf(term)) : valueOf(term);
}

/** The form in which a term is grouped: the same for exactly those rows that compare as equal. */
export function groupKeyOf(writer: Writer, term: Term): string {
  const { column } = term;
  if (isCoded(column))
    return mayBeEmpty(column) ? `CASE WHEN ${column.sql} <> '' THEN ${column.sql} END` : column.sql;
  if (isCaseBlind(term)) return writer.dialect.changeCase(term.sql, 'lower');
  const mayHaveNoise =
    term.type === 'number' && !term.exact && !(isOfKind(column, 'float') && column.type.bits === 32);
  return mayHaveNoise ? writer.asShown(valueOf(term)) : valueOf(term);
}
