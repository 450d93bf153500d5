import { isRatio } from '../../../../expressions/index.ts';
import {
  AGGREGATIONS,
  getView,
  type AdaptablePivotView,
  type Aggregation,
  type ResolvedColumn,
  type ResolvedView,
  SHOW_AS,
  type ShowAs,
} from '../../../../state/index.ts';
import type { ColumnModel } from '../../core/services/column-model.ts';
import { sourceIdOf, type ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { ratioAggregation } from '../../core/view-grid/ratios.ts';
import type { ViewApi } from '../views/index.ts';

/**
 * Returns the aggregations that suit a column or a pivot's value, and the one that it has now.
 * The list is empty if the user may not choose.
 */
export function aggregationsFor(columnModel: ColumnModel, column: ResolvedColumn): Aggregation[] {
  if (!column.aggregatable) return [];
  const isNumber = column.dataType === 'number';
  const isOrdered = isNumber || column.dataType === 'date';
  const columnId = sourceIdOf(column);
  const canComputeFromTotals = !!columnModel.set.groupReader(columnId);
  const suits = {
    sum: isNumber,
    avg: isNumber,
    min: isOrdered,
    max: isOrdered,
    count: true,
    distinct: true,
    median: isNumber,
    weightedAvg: isNumber,
    only: column.dataType !== 'array',
    expression: canComputeFromTotals,
  };
  const suitable = AGGREGATIONS.filter((name) => suits[name] || name === column.aggregation);
  // A sum of ratios means nothing.
  return isRatio(columnModel.set, columnId) ? [...new Set(['expression' as const, ...suitable])] : suitable;
}

/** Returns the columns that can weight the average of a column or of a pivot's value. */
export function weightsFor(view: ResolvedView, column: ResolvedColumn): ResolvedColumn[] {
  const ownId = sourceIdOf(column);
  return view.availableColumns.filter(({ id, dataType }) => dataType === 'number' && id !== ownId);
}

/** Returns the ways in which a column's aggregate can be shown, and the one that it has now. */
export function showAsFor(view: ResolvedView, column: ResolvedColumn): ShowAs[] {
  const { aggregation, dataType, aggregatable } = column;
  const isNumber = dataType === 'number' || aggregation === 'count' || aggregation === 'distinct';
  if (!aggregation || !aggregatable || !isNumber || !(view.pivot || view.groupBy.length > 0)) return [];
  const hasPivotColumns = !!view.pivot?.columns.length;
  const suits: Partial<Record<ShowAs, boolean>> = {
    percentOfParent: view.groupBy.length > 1,
    percentOfRow: hasPivotColumns,
    percentOfColumn: hasPivotColumns,
  };
  return SHOW_AS.filter((name) => (suits[name] ?? true) || name === column.showAs);
}

/** Adds a value to the current pivot view, with the first aggregation that the pivot does not yet show for it. */
export function addPivotValue(
  { store, columnModel, viewApi }: Services<'store' | 'columnModel'> & { viewApi: ViewApi },
  column: ResolvedColumn,
): void {
  const values = (getView(store.state) as AdaptablePivotView).pivotAggregationColumns ?? [];
  const suitable = aggregationsFor(columnModel, column).filter(
    (name) => name !== 'weightedAvg' || column.weightColumn !== undefined,
  );
  // A ratio may have `sum` from the defaults of all number columns.
  const isUndecidedRatio = isRatio(columnModel.set, column.id) && (column.aggregation || 'sum') === 'sum';
  const first = isUndecidedRatio
    ? ratioAggregation(store.view, columnModel.set, column.id)
    : column.aggregation;
  const candidates = first ? [first, ...suitable] : suitable;
  const used = values.filter(({ columnId }) => columnId === column.id).map((value) => value.aggregation);
  const aggregation = candidates.find((candidate) => !used.includes(candidate)) ?? candidates[0];
  viewApi.pivotViewApi.updateView({
    pivotAggregationColumns: [...values, { columnId: column.id, aggregation }],
  });
}

/** Whether a column's cells are numbers, which can have either sign. */
export const holdsNumbers = (column: ShellColumn | undefined): boolean =>
  column?.kind === 'data' && column.dataType === 'number';
