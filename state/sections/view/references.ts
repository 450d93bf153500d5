import { patch } from '../../data/index.ts';
import type { GroupFilter } from './filter-types.ts';
import { chartsWithoutColumn } from './charts.ts';
import { parsePivotResultId } from './pivot-ids.ts';
import type { AdaptableView, AdaptableViewTableCol } from './types.ts';
import { aggregationId, groupReferences, isGroupReference, isPivotView } from './views.ts';

/** The ids of the columns that a table lists, or that a pivot aggregates. */
function valueColumnIds(view: AdaptableView): string[] {
  if (isPivotView(view)) return (view.pivotAggregationColumns ?? []).map(({ columnId }) => columnId);
  return view.columns.map(({ id }) => id);
}

function levelIds(view: AdaptableView): string[] {
  return groupReferences(view).flatMap(({ groupBy }) => groupBy);
}

function withGroupFiltersThat(view: AdaptableView, stays: (filter: GroupFilter) => boolean): AdaptableView {
  if (!view.groupFilters || view.groupFilters.every(stays)) return view;
  const groupFilters = view.groupFilters.filter(stays);
  return patch(view, { groupFilters: groupFilters.length > 0 ? groupFilters : undefined });
}

/** `after`, without the group filters of the levels and columns that only `before` had. */
export function withoutOrphanedGroupFilters(before: AdaptableView, after: AdaptableView): AdaptableView {
  const isGone = (id: string, idsOf: (view: AdaptableView) => string[]): boolean =>
    idsOf(before).includes(id) && !idsOf(after).includes(id);
  return withGroupFiltersThat(
    after,
    ({ groupBy, columnId }) => !isGone(groupBy, levelIds) && !isGone(columnId, valueColumnIds),
  );
}

/** `after`, without the group filters, sorting and layout of the group, aggregation and generated columns that only `before` had. */
export function withoutOrphans(before: AdaptableView, after: AdaptableView): AdaptableView {
  const ownIds = (view: AdaptableView): string[] => [
    ...groupReferences(view).map(({ id }) => id),
    ...(isPivotView(view) ? (view.pivotAggregationColumns ?? []).map(aggregationId) : []),
  ];
  const remaining = new Set(ownIds(after));
  const gone = new Set(ownIds(before).filter((id) => !remaining.has(id)));
  // Generated ids hold one key for each pivot level, so they mean something else once an existing level changes.
  const levelsChanged = before.pivotColumns?.some(
    ({ columnId }, level) => columnId !== after.pivotColumns?.[level]?.columnId,
  );
  const survives = (id: string): boolean => {
    const result = parsePivotResultId(id);
    if (!result) return !gone.has(id);
    if (levelsChanged && result.keys.length > 0) return false;
    return !gone.has(result.aggregationId);
  };

  const view = patch(withoutOrphanedGroupFilters(before, after), {
    columnSorting: after.columnSorting?.filter(({ columnId }) => survives(columnId)),
  });
  if (!isPivotView(view)) return view;
  return patch(view, {
    pivotResultColumns: view.pivotResultColumns?.filter(({ id }) => survives(id)),
    pivotResultOrder: view.pivotResultOrder?.filter(survives),
  });
}

/** The view with no mention of a column. A group column goes when its last level does. */
export function withoutColumn(view: AdaptableView, id: string): AdaptableView {
  const isOther = (entry: { columnId: string }): boolean => entry.columnId !== id;
  function strip<C extends AdaptableViewTableCol>(column: C): C[] {
    if (!isGroupReference(column)) return column.id === id ? [] : [column];
    const groupBy = column.groupBy.filter((level) => level !== id);
    return groupBy.length ? [{ ...column, groupBy }] : [];
  }

  const unfiltered = withGroupFiltersThat(view, (filter) => isOther(filter) && filter.weightColumn !== id);
  const rest = patch(unfiltered, {
    columnSorting: view.columnSorting?.filter(isOther),
    columnFilters: view.columnFilters?.filter(isOther),
    charts: view.charts && chartsWithoutColumn(view.charts, id),
    includeColumns: view.includeColumns?.filter((other) => other !== id),
    excludeColumns: view.excludeColumns?.filter((other) => other !== id),
  });
  if (!isPivotView(rest)) return withoutOrphans(view, { ...rest, columns: rest.columns.flatMap(strip) });
  const pivot = patch(rest, {
    pivotColumns: rest.pivotColumns.filter(isOther),
    pivotAggregationColumns: rest.pivotAggregationColumns?.filter(isOther),
    pivotGroupColumns: rest.pivotGroupColumns?.flatMap(strip),
  });
  return withoutOrphans(view, pivot);
}
