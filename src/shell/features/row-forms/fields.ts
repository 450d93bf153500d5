import type { ResolvedColumn, ResolvedView } from '../../../../state/index.ts';

/** A column that a form has a field for. */
export type FormColumn = ResolvedColumn & { field: string };

/**
 * The editable columns: the view's in their order, and then those that it leaves out, since a row may need them all the
 * same. Of several columns on one field, the first stands for it.
 */
export function listFormColumns({ columns, availableColumns }: ResolvedView): FormColumn[] {
  const byField = new Map<string, FormColumn>();
  for (const column of [...columns, ...availableColumns]) {
    if (column.kind !== 'data' || !column.editable || column.field === undefined) continue;
    if (!byField.has(column.field)) byField.set(column.field, column as FormColumn);
  }
  return [...byField.values()];
}
