import { isOfKind } from '../core/table.ts';
import { isBlankCondition } from './columns.ts';
import { compareDateTerms, dateAmong } from './compare-dates.ts';
import { compareNumberTerms, numberAmong } from './compare-numbers.ts';
import { compareTextTerms, listHas, textAmong } from './compare-text.ts';
import { allOf, anyOf, FALSE, TRUE, type Operator, type Term } from './term.ts';
import type { Writer } from './writer.ts';

const MIRRORED = { '=': '=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

/**
 * A condition that fails if either side is blank. A column is compared with a constant bare, in its own type, and no
 * value of the column can make that comparison raise an error.
 */
export function compare(writer: Writer, a: Term, operator: Operator, b: Term, ignoreCase = false): string {
  if (a.type === 'blank' || b.type === 'blank') return FALSE;
  if (a.constant !== undefined && b.constant === undefined)
    return compare(writer, b, MIRRORED[operator], a, ignoreCase);
  writer.typed(b, a.type);
  switch (a.type) {
    case 'number':
      return compareNumberTerms(writer, a, operator, b);
    case 'date':
      return compareDateTerms(writer, a, operator, b);
    case 'text':
      return compareTextTerms(writer, a, operator, b, ignoreCase);
    case 'boolean':
      return `(${a.sql} ${operator} ${b.sql})`;
  }
}

/** A blank equals a blank and nothing else. */
export function equal(writer: Writer, a: Term, b: Term, ignoreCase = false): string {
  if (a.type === 'blank') return b.type === 'blank' ? TRUE : isBlankCondition(writer, b);
  if (b.type === 'blank') return isBlankCondition(writer, a);
  const same = compare(writer, a, '=', b, ignoreCase);
  if (a.constant !== undefined || b.constant !== undefined) return same;
  return anyOf([same, allOf([isBlankCondition(writer, a), isBlankCondition(writer, b)])]);
}

function amongConstants(
  writer: Writer,
  subject: Term,
  constants: readonly Term[],
  ignoreCase: boolean,
): string {
  if (subject.type === 'number') return numberAmong(writer, subject, constants);
  if (subject.type === 'date') return dateAmong(writer, subject, constants);
  return textAmong(writer, subject, constants, ignoreCase);
}

/** Whether `subject` equals one of the items. A list column stands for its own items. Constants go in one list, which the database can hash. */
export function among(writer: Writer, subject: Term, items: readonly Term[], ignoreCase = false): string {
  const isListed = (item: Term): boolean =>
    item.constant !== undefined && item.type === subject.type && item.type !== 'boolean';
  const conditions = items
    .filter((item) => !isListed(item))
    .map((item) =>
      isOfKind(item.column, 'list')
        ? listHas(writer, item.column, subject, ignoreCase)
        : equal(writer, subject, item, ignoreCase),
    );
  const constants = items.filter(isListed);
  if (constants.length) conditions.push(amongConstants(writer, subject, constants, ignoreCase));
  return anyOf(conditions);
}
