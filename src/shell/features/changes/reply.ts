import { isBlank, ValueMap } from '../../../../expressions/values/index.ts';
import { patchRow } from '../../../base/index.ts';
import type { ShellDataSource } from '../../core/services/data-source.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { AdaptableChanges } from './types.ts';

/** What the host says that it has stored. */
export interface StoredRows {
  /** For each added row, that row with what the host gave for it. It is undefined if it still has no key. */
  added: (RowData | undefined)[];
  /** The other rows that the host gave, by key. */
  others: ValueMap<RowData>;
}

/**
 * Reads what `persistChanges` gave: a row, a list of rows, or anything else, which is ignored. An added row is matched by
 * its key or, if the host has changed or made that key, by its place among the rows that match nothing else.
 */
export function readReply(
  reply: unknown,
  { updated, added }: AdaptableChanges,
  { keyOf, api }: ShellDataSource,
): StoredRows {
  const given = [reply].flat().filter((row) => row && typeof row === 'object' && !isBlank(keyOf(row)));
  const others = new ValueMap<RowData>();
  for (const row of given) others.set(keyOf(row), row);
  const take = (key: unknown): RowData => {
    const row = others.get(key);
    others.delete(key);
    return row;
  };
  const matches = added.map((row) => take(keyOf(row)));

  const editedKeys = new ValueMap<true>();
  for (const { primaryKey } of updated) editedKeys.set(primaryKey, true);
  const spareKeys = given.map(keyOf).filter((key) => others.has(key) && !editedKeys.has(key));
  const unknownKeys = spareKeys.filter((key) => !api.getDataByPrimaryKey(key));
  // A feed may have brought a new row ahead of the reply, so being unknown counts only where there are rows to spare.
  const unmatchedCount = matches.filter((row) => !row).length;
  const newKeys = (spareKeys.length > unmatchedCount ? unknownKeys : spareKeys).values();

  const stored = added.map((row, index) => {
    const match = matches[index] ?? take(newKeys.next().value);
    if (match) return patchRow(row, match);
    return isBlank(keyOf(row)) ? undefined : row;
  });
  return { added: stored, others };
}
