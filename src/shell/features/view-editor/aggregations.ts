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

/** The aggregations that suit a column or a pivot's value, with the one that it has. None if the user may not choose. */
export function aggregationsFor(
  columnModel: ColumnModel,
  column: ResolvedColumn & { columnId?: string },
): Aggregation[] {
  const isNumber = column.dataType === 'number';
  const isOrdered = isNumber || column.dataType === 'date';
  const expression = !!columnModel.set.groupReader(column.columnId ?? column.id);
  const suits = {
    sum: isNumber,
    avg: isNumber,
    min: isOrdered,
    max: isOrdered,
    count: true,
    distinct: true,
    expression,
  };
  return AGGREGATIONS.filter((name) => column.aggregatable && (suits[name] || name === column.aggregation));
}

/** Adds a value to the current pivot view, aggregated in the first way that it is not yet. */
export function addPivotValue(
  { store, columnModel, viewApi }: Services<'store' | 'columnModel'> & { viewApi: ViewApi },
  column: ResolvedColumn,
): void {
  const values = (getView(store.state) as AdaptablePivotView).pivotAggregationColumns ?? [];
  const ways = [column.aggregation || [], aggregationsFor(columnModel, column)].flat();
  const aggregation =
    ways.find((way) => !values.some((value) => value.columnId === column.id && value.aggregation === way)) ??
    ways[0];
  viewApi.pivotViewApi.updateView({
    pivotAggregationColumns: [...values, { columnId: column.id, aggregation }],
  });
}
