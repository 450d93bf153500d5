import type { ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { filterValueOf } from './filters.ts';
import type { Snapshot } from './snapshot.ts';

/**
 * The same view, with only the rows that have one of the listed values in each of some columns. The group filters are
 * dropped, since they would judge the groups by those rows alone.
 */
export function withValueLists(
  snapshot: Snapshot,
  lists: readonly { column: ResolvedColumn; values: SavedValue[] }[],
): Snapshot {
  if (lists.length === 0) return snapshot;
  const { view, filters } = snapshot;
  const filterValue = [
    ...filters.filterValue,
    ...lists.map(({ column, values }) => filterValueOf(view, column, 'in', values)),
  ];
  const columnIds = [...filters.columnIds, ...lists.map(({ column }) => column.id)];
  return { ...snapshot, filters: { ...filters, filterValue, columnIds, groupFilters: [] } };
}
