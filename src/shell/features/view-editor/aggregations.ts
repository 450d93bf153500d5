import {
  AGGREGATIONS,
  getView,
  type AdaptablePivotView,
  type Aggregation,
  type ResolvedColumn,
} from '../../../../state/index.ts';
import type { Shell } from '../../core/shell.ts';

/** The aggregations that suit a column or a pivot's value, with the one that it has. None if the user may not choose. */
export function aggregationsFor(shell: Shell, column: ResolvedColumn & { columnId?: string }): Aggregation[] {
  const isNumber = column.dataType === 'number';
  const isOrdered = isNumber || column.dataType === 'date';
  const expression = !!shell.columns.groupReader(column.columnId ?? column.id);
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
export function addPivotValue(shell: Shell, column: ResolvedColumn): void {
  const values = (getView(shell.state) as AdaptablePivotView).pivotAggregationColumns ?? [];
  const ways = [column.aggregation || [], aggregationsFor(shell, column)].flat();
  const aggregation =
    ways.find((way) => !values.some((value) => value.columnId === column.id && value.aggregation === way)) ??
    ways[0];
  shell.api.viewApi.pivotViewApi.updateView({
    pivotAggregationColumns: [...values, { columnId: column.id, aggregation }],
  });
}
