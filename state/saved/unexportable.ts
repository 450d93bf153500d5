import { getOwn } from '../../expressions/values/index.ts';
import type { ResolvedColumn, ResolvedView } from '../sections/view/index.ts';
import { findReferences } from './references.ts';

/** The names that an expression can use. */
export type Names = Pick<ResolvedView, 'columnsById' | 'namedQueries'>;

/** Whether one field is the other, or holds it, as `person` holds `person.salary`. */
export function overlaps(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  return a === b || a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}

/**
 * The ids of those `guarded` columns that are not exportable and whose values an expression reads: by name, by `FIELD`, or
 * through other columns and named queries at any depth.
 */
export function findUnexportable(expression: string, names: Names, guarded: ResolvedColumn[]): Set<string> {
  const locked = guarded.filter(({ exportable }) => !exportable);
  const found = new Set<string>();
  if (locked.length === 0) return found;
  const columns = Object.values(names.columnsById);
  function readField(field: string | undefined): void {
    for (const column of locked) if (overlaps(column.field, field)) found.add(column.id);
  }

  // A set's iterator also visits what is added meanwhile, and each text only once, so a cycle ends.
  const expressions = new Set<string | undefined>([expression]);
  for (const text of expressions) {
    const references = findReferences(text ?? '');
    references.fields.forEach(readField);
    for (const name of references.queries) expressions.add(getOwn(names.namedQueries, name)?.expression);
    for (const name of references.columns) {
      const column = getOwn(names.columnsById, name) ?? columns.find(({ field }) => field === name);
      if (locked.some(({ id }) => id === name)) found.add(name);
      readField(column?.field);
      expressions.add(column?.expression);
    }
  }
  return found;
}
