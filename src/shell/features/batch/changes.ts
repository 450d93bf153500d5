import { withFields } from '../changes/index.ts';
import type { WaitingCell, WaitingRow } from './types.ts';
import { isInConflict } from './waiting-rows.ts';

/** One line of the review: a changed cell, or else a new row, a deleted row, or a changed row that others have deleted. */
export interface Change {
  row: WaitingRow;
  cell?: WaitingCell;
  isConflict: boolean;
}

/** The changes that the user sees. A row that both the user and others have deleted is none. */
export function listChanges(rows: readonly WaitingRow[]): Change[] {
  return rows.flatMap((row): Change[] => {
    if (row.isGone) return row.kind === 'updated' ? [{ row, isConflict: true }] : [];
    if (row.kind !== 'updated') return [{ row, isConflict: false }];
    return [...row.cells.values()].map((cell) => ({ row, cell, isConflict: isInConflict(cell) }));
  });
}

/** Returns `data` with the stored values in place of the user's. */
export function toStoredRow({ cells }: WaitingRow, data: object): object {
  const values = [...cells.values()].map(({ field, theirs }) => ({ field, value: theirs }));
  return withFields(data, values);
}
