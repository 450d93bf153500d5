import { sameValue } from '../../../../expressions/values/index.ts';
import { shouldYield, type Task } from '../../../base/index.ts';
import { toPatch, type FieldValue } from '../../core/row-fields.ts';
import type { ShellDataSource } from '../../core/services/data-source.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { groupByRow } from './group-by-row.ts';
import type { AdaptableEdit } from './types.ts';

/** The edits of one row, with the update that they make to the row as they describe it. */
interface PreparedWrite {
  edits: AdaptableEdit[];
  patch: RowData;
}

/** Does the part of writing edits that can be spread over slices. It changes no row. */
export function* prepareWrites(
  { primaryKey }: ShellDataSource,
  updated: AdaptableEdit[],
): Task<PreparedWrite[]> {
  const writes: PreparedWrite[] = [];
  for (const edits of groupByRow(updated)) {
    const [first] = edits;
    writes.push({ edits, patch: { ...toPatch(first.data, edits), [primaryKey]: first.primaryKey } });
    if (shouldYield(edits.length)) yield;
  }
  return writes;
}

/** Gives a row these values, and then the fields of `stored`, in one write. Returns false if there is no such row. */
export function writeFields(
  { api, primaryKey }: ShellDataSource,
  key: unknown,
  values: Iterable<FieldValue>,
  stored?: object,
): boolean {
  const data = api.getDataByPrimaryKey(key);
  if (data) void api.updateData({ ...toPatch(data, values), ...stored, [primaryKey]: key });
  return !!data;
}

/**
 * Adds each row before the one that `nextKeys` names, or else last. The host may have added it already, through `data`.
 * A server's rows come by being loaded again.
 */
export function insertRows(
  { api, keyOf, isLazy }: ShellDataSource,
  rows: readonly (RowData | undefined)[],
  nextKeys: readonly unknown[] = [],
): void {
  if (isLazy) return;
  // Every read comes before the first write, since a read applies the insertions that wait.
  const places = rows.map((row, index) => {
    const nextKey = nextKeys[index];
    const isPlaced = row && nextKey !== undefined && !api.getDataByPrimaryKey(keyOf(row));
    return isPlaced && api.getDataByPrimaryKey(nextKey) ? nextKey : undefined;
  });
  let start = 0;
  for (const [index, primaryKey] of places.entries()) {
    if (index + 1 < rows.length && sameValue(places[index + 1], primaryKey)) continue;
    const run = rows.slice(start, index + 1).filter(Boolean);
    start = index + 1;
    if (primaryKey === undefined) void api.upsertDataArray(run);
    else void api.insertDataArray(run, { position: 'before', primaryKey });
  }
}

/** Removes those of the rows that are still there. A server's rows go by being loaded again. */
export function removeRows({ api, isLazy }: ShellDataSource, keys: readonly unknown[]): void {
  const present = isLazy ? [] : keys.filter((key) => api.getDataByPrimaryKey(key));
  if (present.length > 0) void api.removeDataArrayByPrimaryKeys(present);
}
