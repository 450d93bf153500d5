import {
  AGGREGATIONS,
  getView,
  type AdaptablePivotView,
  type Aggregation,
  type ResolvedColumn,
} from '../../../../state/index.ts';
import type { ColumnModel } from '../../core/services/column-model.ts';
import type { Services } from '../../core/services/services.ts';
import type { ViewApi } from '../views/index.ts';

/**
 * Returns the aggregations that suit a column or a pivot's value, and the one that it has now. The list is empty if the
 * user may not choose.
 */
export function aggregationsFor(
  columnModel: ColumnModel,
  column: ResolvedColumn & { columnId?: string },
): Aggregation[] {
  if (!column.aggregatable) return [];
  const isNumber = column.dataType === 'number';
  const isOrdered = isNumber || column.dataType === 'date';
  const canComputeFromTotals = !!columnModel.set.groupReader(column.columnId ?? column.id);
  const suits = {
    sum: isNumber,
    avg: isNumber,
    min: isOrdered,
    max: isOrdered,
    count: true,
    distinct: true,
    median: isNumber,
    weightedAvg: isNumber && column.weightColumn !== undefined,
    only: column.dataType !== 'array',
    expression: canComputeFromTotals,
  };
  return AGGREGATIONS.filter((name) => suits[name] || name === column.aggregation);
}

/** Adds a value to the current pivot view, with the first aggregation that the pivot does not yet show for it. */
export function addPivotValue(
  { store, columnModel, viewApi }: Services<'store' | 'columnModel'> & { viewApi: ViewApi },
  column: ResolvedColumn,
): void {
  const values = (getView(store.state) as AdaptablePivotView).pivotAggregationColumns ?? [];
  const suitable = aggregationsFor(columnModel, column);
  const candidates = column.aggregation ? [column.aggregation, ...suitable] : suitable;
  const used = values.filter(({ columnId }) => columnId === column.id).map((value) => value.aggregation);
  const aggregation = candidates.find((candidate) => !used.includes(candidate)) ?? candidates[0];
  viewApi.pivotViewApi.updateView({
    pivotAggregationColumns: [...values, { columnId: column.id, aggregation }],
  });
}
