import type { UnknownAction } from '@reduxjs/toolkit';
import type { DataType } from '../../../../expressions/values/index.ts';
import {
  actions,
  type GroupFilter,
  type ResolvedColumn,
  type ResolvedView,
} from '../../../../state/index.ts';
import { resultTypeOf } from '../../core/view-grid/reducers.ts';

export const GROUP_FILTER_NEEDS = ['currentView_edit', 'columnFilter_edit'] as const;

/** What a group filter tests. */
export type Figure = Pick<GroupFilter, 'columnId' | 'aggregation' | 'weightColumn'>;

/** Returns the figure of an aggregated column or of a pivot's value. */
export function figureOf(column: ResolvedColumn & { columnId?: string }): Figure | undefined {
  const { id, columnId = id, aggregation, weightColumn } = column;
  if (!aggregation) return undefined;
  return aggregation === 'weightedAvg' ? { columnId, aggregation, weightColumn } : { columnId, aggregation };
}

/** Returns the figures that a view shows, and by which its groups may be filtered. */
export function listFigures({ pivot, columns }: ResolvedView): Figure[] {
  const shown = pivot?.aggregations ?? columns.filter((column) => column.kind === 'data');
  return shown.flatMap((column) => (column.visible && column.filterable && figureOf(column)) || []);
}

export function getFigureType(view: ResolvedView, { columnId, aggregation }: Figure): DataType {
  return resultTypeOf(aggregation, view.columnsById[columnId].dataType);
}

export function isSameFigure(a: Figure, b: Figure): boolean {
  const hasSameWeights = !a.weightColumn || !b.weightColumn || a.weightColumn === b.weightColumn;
  return a.columnId === b.columnId && a.aggregation === b.aggregation && hasSameWeights;
}

/** Whether it keeps a number of groups from an end. */
export const isRanking = ({ top, bottom }: GroupFilter): boolean => (top ?? bottom) !== undefined;

/** Returns the action that puts `next` in the place of `previous`. With only one of them, it adds or removes a filter. */
export function replaceGroupFilter(
  view: ResolvedView,
  previous: GroupFilter | undefined,
  next: GroupFilter | undefined,
): UnknownAction {
  const index = previous ? view.groupFilters.indexOf(previous) : -1;
  const filters = view.groupFilters.toSpliced(index < 0 ? Infinity : index, 1, ...(next ? [next] : []));
  return actions.updateView({
    viewId: view.id,
    changes: { groupFilters: filters.length > 0 ? filters : undefined },
  });
}
