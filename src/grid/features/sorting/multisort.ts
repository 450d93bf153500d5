import { sortRows } from '../../../engine/index.ts';
import { toOrdering } from '../../core/index.ts';
import { toSortKeys } from './terms.ts';
import type { DataSourceSingleSortInfo } from './types.ts';

/** Sorts `rows` in place, as the grid would, and returns them. */
export function multisort<T>(sortInfo: readonly DataSourceSingleSortInfo<T>[], rows: T[]): T[] {
  const terms = sortInfo.flatMap(({ dir, field, type, valueGetter }) =>
    [field].flat().map((name, index) => ({
      field: name as string | undefined,
      valueGetter,
      ordering: toOrdering(dir, [type].flat()[index]),
    })),
  );
  const sorted = sortRows(rows.slice(), toSortKeys<T>(terms));
  for (const [index, row] of sorted.entries()) rows[index] = row;
  return rows;
}
