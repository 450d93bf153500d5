import { fitsDouble } from '../core/stored-type.ts';
import { isOfKind, type Column } from '../core/table.ts';
import { blankValueOf, isBlankCondition, isCoded } from '../translate/columns.ts';
import { allOf, anyOf, FALSE, number, onlyIf, TRUE, type Term } from '../translate/term.ts';
import type { Writer } from '../translate/writer.ts';
import type { View } from './view.ts';

export type Direction = 1 | -1;

/** One item of ORDER BY. Blanks are last both ways. */
export interface Ordering {
  /** Null for every kind of blank. */
  sql: string;
  dir: Direction;
  mayBeNull: boolean;
  /** For a database that can use a language's order only here, and in no comparison. */
  collateClause?: string;
}

/** How an index gives a column's values in order. Its blanks are not where a sort wants them, and are read apart. */
export interface IndexedRange {
  /** The column's quoted name. */
  name: string;
  /** The column as the index has it. */
  sql: string;
  /** The conditions for the values that are not blank, and for the blanks. Undefined if there are no blanks. */
  isPresent: string | undefined;
  isBlank: string | undefined;
}

/** An ordering whose value in a row can be put in a cursor, and compared with again. */
export interface SortKey extends Ordering {
  /** The value for a cursor, which is null for a blank. */
  printed: string;
  /** A value from a cursor, in the form of `sql`. */
  bind(printed: string): string;
  /** Whether no row can make it raise an error. */
  isSafe: boolean;
  indexed?: IndexedRange;
}

export function orderBy(orderings: readonly Ordering[]): string {
  const items = orderings.map(({ sql, dir, mayBeNull, collateClause }) => {
    const words = [sql, dir === 1 ? 'ASC' : 'DESC', mayBeNull && 'NULLS LAST', collateClause];
    return words.filter(Boolean).join(' ');
  });
  return `ORDER BY ${items.join(', ')}`;
}

function textOrdering(
  writer: Writer,
  sql: string,
  language: string | undefined,
): Pick<Ordering, 'sql' | 'collateClause'> {
  const collateClause = language && writer.dialect.collateClause?.(language);
  return { sql: writer.collated(sql, language), collateClause };
}

/** Whether a column is ordered by its text, and not as its type orders it. */
function isOrderedByText(column: Column): boolean {
  const { type, language } = column;
  if (type.kind === 'other' || type.kind === 'list') return true;
  if (type.kind === 'uuid' && type.isOrderedAsText) return false;
  return !!language && (type.kind === 'text' || isCoded(column));
}

/** The order of a term, whose group key or total is in `sql`. */
export function orderingOf(writer: Writer, term: Term, sql: string, dir: Direction): Ordering {
  const { column } = term;
  if (term.type !== 'text' || (column && !isOrderedByText(column))) return { sql, dir, mayBeNull: true };
  const text = isCoded(column) ? writer.dialect.columnText(sql, column.type) : sql;
  return { ...textOrdering(writer, text, writer.languageOf(term)), dir, mayBeNull: true };
}

/** A key on text, with no blank but null. */
export function textKey(writer: Writer, sql: string, dir: Direction, language?: string): SortKey {
  const bind = (printed: string): string => writer.collated(writer.bindings.text(printed), language);
  return { ...textOrdering(writer, sql, language), dir, mayBeNull: true, printed: sql, bind, isSafe: false };
}

/** A key on a column in the order of its type, with no blank but null. */
function storedKey(
  { dialect, bindings }: Writer,
  { sql, type, isNullable }: Column,
  dir: Direction,
): SortKey {
  const bind = (printed: string): string => bindings.stored(printed, type);
  return { sql, dir, mayBeNull: isNullable, printed: dialect.columnLiteral(sql, type), bind, isSafe: true };
}

function calculatedKey(writer: Writer, term: Term, dir: Direction): SortKey {
  if (term.type === 'text') return textKey(writer, term.sql, dir, writer.languageOf(term));
  const sql = term.storedTime ?? term.sql;
  const bindBoolean = (printed: string): string => (/^[t1]/.test(printed) ? TRUE : FALSE);
  const bindNumber = (printed: string): string => writer.bindings.bind({ type: 'float', value: printed });
  const bind = term.type === 'boolean' ? bindBoolean : bindNumber;
  return { sql, dir, mayBeNull: true, printed: sql, bind, isSafe: false };
}

/** Long numbers that differ can have the same nearest double, so their digits break that tie. */
function sizeKeys(writer: Writer, term: Term, dir: Direction): SortKey[] {
  const { column, exact } = term;
  const size = calculatedKey(writer, number(`abs(${term.sql})`), dir);
  if (!exact || (column && fitsDouble(column.type))) return [size];
  return [size, textKey(writer, writer.dialect.replace(writer.textOf(term), "'-'", "''"), dir)];
}

function indexedRange(sql: string, column: Column): IndexedRange {
  const blank = blankValueOf(column);
  const present = column.isNullable ? [`${sql} IS NOT NULL`] : [];
  const blanks = column.isNullable ? [`${sql} IS NULL`] : [];
  if (blank !== undefined) {
    // NaN is the greatest number and `''` the least text, so the other values are one range of the index.
    const operator = blank === 'NaN' ? '<' : '>';
    present.push(`${sql} ${isOfKind(column, 'enum') ? '<>' : operator} '${blank}'`);
    blanks.push(`${sql} = '${blank}'`);
  }
  const hasBlanks = blanks.length > 0;
  return {
    name: column.name,
    sql,
    isPresent: hasBlanks ? allOf(present) : undefined,
    isBlank: hasBlanks ? anyOf(blanks) : undefined,
  };
}

/** An index whose first column is another can serve only where a condition fixes that one. */
function hasIndex({ dialect }: Writer, column: Column, isFiltered: boolean): boolean {
  const byText = isOrderedByText(column);
  if (byText && (!isOfKind(column, 'text') || column.type.name !== 'text')) return false;
  const collation = byText && column.language ? dialect.collationName?.(column.language) : undefined;
  return column.indexes.some((index) => index.collation === collation && (index.isFirst || isFiltered));
}

function columnKey(writer: Writer, term: Term, column: Column, dir: Direction, isFiltered: boolean): SortKey {
  const bare = isOrderedByText(column)
    ? textKey(writer, writer.bareText(term), dir, column.language)
    : storedKey(writer, column, dir);
  const isPresent = blankValueOf(column) === undefined ? undefined : `NOT ${isBlankCondition(writer, term)}`;
  return {
    ...bare,
    sql: onlyIf(isPresent, bare.sql),
    printed: onlyIf(isPresent, bare.printed),
    mayBeNull: column.isNullable || isPresent !== undefined,
    isSafe: true,
    indexed: hasIndex(writer, column, isFiltered) ? indexedRange(bare.sql, column) : undefined,
  };
}

/** The order of a view's rows: that of its sorts, and then of the primary key, so that no two rows tie. */
export function rowKeysOf(view: View, isFiltered: boolean): SortKey[] {
  const { writer, request } = view;
  const sorted = request.sortInfo.flatMap((sort) =>
    view.namesIn(sort).flatMap((name) => {
      const term = view.column(name);
      if (term.constant !== undefined) return [];
      if (sort.absolute && term.type === 'number') return sizeKeys(writer, term, sort.dir);
      return term.column
        ? columnKey(writer, term, term.column, sort.dir, isFiltered)
        : calculatedKey(writer, term, sort.dir);
    }),
  );
  const ties = writer.table.primaryKey.map((column) => storedKey(writer, column, 1));
  const keys = [...sorted, ...ties];
  return keys.filter((key, index) => keys.findIndex(({ sql }) => sql === key.sql) === index);
}
