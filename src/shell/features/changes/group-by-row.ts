import { ValueMap } from '../../../../expressions/values/index.ts';

/** Returns the edits of each row. */
export function groupByRow<Edit extends { primaryKey: unknown }>(edits: readonly Edit[]): Edit[][] {
  const editsByKey = new ValueMap<Edit[]>();
  for (const edit of edits) {
    const editsOfRow = editsByKey.get(edit.primaryKey) ?? [];
    editsOfRow.push(edit);
    editsByKey.set(edit.primaryKey, editsOfRow);
  }
  return [...editsByKey.values()];
}
