import type { StoredType } from '../core/stored-type.ts';
import { isOfKind, type Column } from '../core/table.ts';
import { isCoded } from './columns.ts';
import { allOf, FALSE, type Operator, type Term } from './term.ts';
import type { Writer } from './writer.ts';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** A text, in lower case if case is to be ignored. Its blank is null. */
function folded(writer: Writer, term: Term, ignoreCase: boolean): string {
  if (!ignoreCase) return term.sql;
  if (typeof term.constant === 'string') return writer.bindings.text(term.constant.toLowerCase());
  return writer.dialect.changeCase(term.sql, 'lower');
}

/** The values of a coded type that show as one of the texts, which are in lower case if case is ignored. */
function codedValues(type: StoredType, texts: readonly string[], ignoreCase: boolean): readonly string[] {
  if (type.kind === 'enum') {
    const wanted = new Set(texts);
    return type.labels.filter((label) => wanted.has(ignoreCase ? label.toLowerCase() : label));
  }
  return texts.filter((text) => (type.kind === 'address' ? type.accepts(text) : UUID.test(text)));
}

function isOneOf(writer: Writer, subject: string, values: readonly string[], storedAs?: StoredType): string {
  const { bind } = writer.bindings;
  if (values.length === 0) return FALSE;
  // After a plain equality, an index gives the rows in the order of its next column.
  if (values.length === 1) return `(${subject} = ${bind({ type: 'text', value: values[0], storedAs })})`;
  return writer.dialect.among(subject, { type: 'text', value: values, storedAs }, bind);
}

/** Whether a text equals one of some constants. A stored `''` equals none of them, so it can stay as it is. */
export function textAmong(
  writer: Writer,
  subject: Term,
  constants: readonly Term[],
  ignoreCase: boolean,
): string {
  const { column } = subject;
  const given = constants.map(({ constant }) => String(constant));
  const texts = [...new Set(ignoreCase ? given.map((text) => text.toLowerCase()) : given)];
  if (isCoded(column))
    return isOneOf(writer, column.sql, codedValues(column.type, texts, ignoreCase), column.type);

  const bare = writer.bareText(subject);
  if (isOfKind(column, 'text') && (column.type.isCaseBlind || !ignoreCase)) {
    const byIndex = isOneOf(writer, column.sql, texts, column.type);
    return column.type.hasLooseCollation ? allOf([byIndex, isOneOf(writer, bare, texts)]) : byIndex;
  }
  return isOneOf(writer, ignoreCase ? writer.dialect.changeCase(bare, 'lower') : bare, texts);
}

/** `b` is the constant, if one is. */
export function compareTextTerms(
  writer: Writer,
  a: Term,
  operator: Operator,
  b: Term,
  ignoreCase: boolean,
): string {
  if (operator === '=' && b.constant !== undefined) return textAmong(writer, a, [b], ignoreCase);
  const language = operator === '=' ? undefined : writer.languageOf(a);
  const [left, right] = [a, b].map((term) => writer.collated(folded(writer, term, ignoreCase), language));
  return `(${left} ${operator} ${right})`;
}

/** Whether a list column has an item that equals a value. */
export function listHas(writer: Writer, list: Column, value: Term, ignoreCase: boolean): string {
  const wanted = value.type === 'text' ? value : { type: 'text' as const, sql: writer.textOf(value) };
  const sql = folded(writer, wanted, ignoreCase);
  return writer.dialect.someItem(list.sql, (item) => {
    const shown = ignoreCase ? writer.dialect.changeCase(item, 'lower') : item;
    return `${shown} = coalesce(${sql}, '')`;
  });
}

/** Whether a list column has one of the texts, in their exact case. `''` stands for a blank item, and for an empty list. */
export function listHasOneOf(writer: Writer, list: Column, texts: readonly string[]): string {
  const { dialect, bindings } = writer;
  if (texts.length === 0) return FALSE;
  const hasItem = (): string => dialect.someItem(list.sql, (item) => isOneOf(writer, item, texts));
  if (texts.includes('')) return `(${hasItem()} OR coalesce(${dialect.listText(list.sql)}, '') = '')`;
  return dialect.overlaps?.(list.sql, bindings.bind({ type: 'text', value: texts })) ?? hasItem();
}
