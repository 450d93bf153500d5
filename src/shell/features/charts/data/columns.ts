// The columns that a chart reads: the view's own, and two that only charts have.
import { isRatio, type ColumnSet } from '../../../../../expressions/index.ts';
import type { DataType } from '../../../../../expressions/values/index.ts';
import {
  resolveView,
  type AdaptableColDef,
  type Aggregation,
  type ResolvedColumn,
  type ResolvedView,
  type SavedValue,
} from '../../../../../state/index.ts';
import { ratioAggregation } from '../../../core/view-grid/ratios.ts';
import { toSavedValue, toValueKey } from '../../filters/index.ts';

/** The id of the column that holds the primary key. Counting it counts rows. */
export const KEY_COLUMN = 'chart:key';
/** The id of the column that holds the lower edge of a row's bin. */
export const BIN_COLUMN = 'chart:bin';

/** A column that is in no view. */
export function defineColumn(id: string, definition: AdaptableColDef): ResolvedColumn {
  return resolveView({ availableColumns: { [id]: definition } }, { id, columns: [] }).columnsById[id];
}

/** If no column shows the primary key, `sample` tells its type. */
export function keyColumnOf(view: ResolvedView, primaryKey: string, sample?: unknown): ResolvedColumn {
  const shown = Object.values(view.columnsById).find(({ field }) => field === primaryKey);
  const dataType = shown?.dataType ?? (typeof sample === 'number' ? 'number' : 'text');
  return defineColumn(KEY_COLUMN, { field: primaryKey, dataType });
}

export const isNumeric = ({ dataType }: ResolvedColumn): boolean => dataType === 'number';

/** Whether a column's values can be categories. Lists cannot, and a column of buttons has none. */
export const hasCategories = ({ dataType, actions }: ResolvedColumn): boolean =>
  dataType !== 'array' && !actions;

/** A value as a filter's list, or a chart's, holds it. */
export function toListValue(value: unknown, type: DataType): SavedValue {
  return toSavedValue(toValueKey(value, type), type);
}

/** How a column, or a pivot's value, is aggregated if a chart does not say. */
export function defaultAggregation(view: ResolvedView, set: ColumnSet, column: ResolvedColumn): Aggregation {
  if (column.aggregation) return column.aggregation;
  if (column.dataType !== 'number') return 'count';
  return isRatio(set, column.id) ? ratioAggregation(view, set, column.id) : 'sum';
}
