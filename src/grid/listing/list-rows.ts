import { createLocalSource } from '../../engine/index.ts';
import type { ListedRow, RowListing, RowQuery } from './types.ts';

/** The options of `listRows`. */
export interface ListRowsOptions<T> {
  /** The field that is unique in each row. */
  primaryKey: keyof T & string;
  /** Makes the promise reject. */
  signal?: AbortSignal;
}

/**
 * Runs a query over rows with no grid, in slices. It works in a source of its own, so totals and leaves are of one moment
 * however a feed goes on.
 */
export async function listRows<T>(
  data: readonly T[],
  query: RowQuery<T>,
  { primaryKey, signal }: ListRowsOptions<T>,
): Promise<RowListing<T>> {
  const source = createLocalSource<T>({ primaryKey, onChange() {} });
  source.setQuery(query);
  source.setExpansion({ expandedByDefault: true, exceptPaths: [] });
  source.setRows(data);
  source.start();
  try {
    await source.settled();
  } finally {
    source.stop();
  }
  signal?.throwIfAborted();
  const isPivotRefused =
    query.pivotBy?.length && data.length && !source.pivotKeys.length && source.problems.length;
  if (isPivotRefused) throw new Error(source.problems.join(' '));

  function* rows(): Generator<ListedRow<T>> {
    for (let index = 0; index < source.count; index++) {
      const leaf = source.dataAt(index);
      const group = leaf ? undefined : source.rowAt(index);
      if (group?.isGroupRow) yield { keys: group.groupKeys, totals: group };
      else yield { data: leaf as T, depth: query.groupBy.length };
    }
  }

  return { rows: rows(), count: source.count, totals: source.totals, pivotKeys: source.pivotKeys };
}
