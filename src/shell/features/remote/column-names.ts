import type { ResolvedView } from '../../../../state/index.ts';
import { operandId } from '../../core/view-grid/reducers.ts';

/** A column's name in a request: its field, unless it has none, or that is the id of a column with other values. */
export function nameOf({ columnsById }: ResolvedView, id: string): string {
  const { field = id, expression } = columnsById[id];
  if (expression !== undefined) return id;
  const namesake = columnsById[field];
  const isTaken = !!namesake && (namesake.field !== field || namesake.expression !== undefined);
  return isTaken ? id : field;
}

/** The id of the column that one of the view's reducers reads. */
export function reducedColumn({ pivot, columnsById }: ResolvedView, reducerId: string): string {
  const aggregation = pivot?.aggregations.find(({ id }) => id === reducerId);
  if (aggregation) return aggregation.columnId;
  return reducerId in columnsById ? reducerId : reducerId.slice(operandId('').length);
}
