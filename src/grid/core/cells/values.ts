import { isValidElement, type ReactNode } from 'react';
import { isBlank, toDate, toText, type DataType } from '../../../../expressions/values/index.ts';
import type { Row } from '../../../engine/index.ts';
import type { ColumnDefinition, GridColumn, InfiniteTableColumn } from '../columns/types.ts';
import type { CellLook, RowLook } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import type { InfiniteTableCellParams } from './types.ts';

/** The value of a column in a leaf's data. */
export function dataValue<T>(data: T, { field, valueGetter }: InfiniteTableColumn<T>): unknown {
  return valueGetter ? valueGetter({ data, field }) : field === undefined ? undefined : data?.[field];
}

/** A cell's value before any formatting. Throws what its getter or reducer threw. */
export function rawValueOf<T>(row: Row<T>, column: ColumnDefinition<T>): unknown {
  let value: unknown;
  if (column.readCell) value = column.readCell(row, column);
  else if (!row.isGroupRow) return dataValue(row.data, column);
  else if (column.aggregateId !== undefined) value = row.resultOf(column.aggregateId, column.pivotGroupKeys);
  else if (column.field) {
    const level = row.groupBy.findIndex(({ field }) => field === column.field);
    value = level < 0 ? row.serverData?.[column.field] : row.groupKeys[level];
  }
  if (value instanceof Error) throw value;
  return value;
}

/** The column whose look a group column takes in this row. */
export function inheritedBy<T>(
  row: Row<T>,
  { inheritsFrom, groupLevels }: ColumnDefinition<T>,
): ColumnDefinition<T> | undefined {
  if (!inheritsFrom || !row.isGroupRow) return inheritsFrom?.at(-1);
  return groupLevels!.includes(row.groupKeys.length - 1) ? inheritsFrom[row.groupKeys.length - 1] : undefined;
}

/** The first two steps of rendering a cell: its getter and its formatter. */
export function cellValues<T>(
  row: Row<T>,
  column: GridColumn<T>,
  rowLook?: RowLook<T>,
  look?: CellLook,
): InfiniteTableCellParams<T> {
  const rawValue = rawValueOf(row, column);
  const params = {
    value: rawValue,
    rawValue,
    field: column.field,
    column,
    data: row.data,
    rowInfo: row,
    isGroupRow: row.isGroupRow,
    rowIndex: row.indexInAll,
    rowSelected: row.rowSelected,
    rowActive: rowLook?.active ?? false,
    rowHasSelectedCells: rowLook?.hasSelectedCells ?? false,
    inEdit: look?.inEdit ?? false,
    editError: look?.editError,
  } as InfiniteTableCellParams<T>;
  const format = column.valueFormatter ?? inheritedBy(row, column)?.valueFormatter;
  return format ? { ...params, value: format(params) } : params;
}

export const isNode = (value: unknown): boolean =>
  isValidElement(value) || (Array.isArray(value) && value.some(isValidElement));

/** The type of a cell's value. Of the aggregates of dates, only the least and the greatest are dates. */
export function valueTypeOf<T>(
  grid: Grid<T>,
  row: Row<T>,
  column: ColumnDefinition<T>,
): DataType | undefined {
  const { valueType } = inheritedBy(row, column) ?? column;
  if (valueType !== 'date' || !row.isGroupRow || column.aggregateId === undefined) return valueType;
  const reducer = grid.data.query.aggregates[column.aggregateId]?.reducer;
  return reducer === 'min' || reducer === 'max' ? valueType : undefined;
}

/** A value as a column with no renderer shows it. Text that a formatter made of `rawValue` is not read as a date again. */
export function cellText<T>(
  grid: Grid<T>,
  value: unknown,
  rawValue: unknown,
  row: Row<T>,
  column: ColumnDefinition<T>,
): string {
  if (typeof value === 'string' && value && value !== rawValue) return value;
  if (column.groupLevels && row.isGroupRow && isBlank(value)) {
    if (!row.groupKeys.length) return column.groupLevels.includes(0) ? grid.strings.total : '';
    return column.groupLevels.includes(row.groupKeys.length - 1) ? grid.strings.blank : '';
  }
  if (valueTypeOf(grid, row, column) !== 'date') return toText(value);
  const date = [(inheritedBy(row, column) ?? column).type].flat().includes('date') ? toDate(value) : null;
  return date ? date.toLocaleDateString(grid.data.props.locale) : toText(value, 'date');
}

/** Something that React can render, from any value. */
export function toNode<T>(
  grid: Grid<T>,
  { value, rawValue, rowInfo, column }: InfiniteTableCellParams<T>,
): ReactNode {
  if (isNode(value)) return value as ReactNode;
  const text = cellText(grid, value, rawValue, rowInfo, column);
  return typeof value === 'number' && String(value) === text ? value : text;
}

export function resolve<Value, Params>(
  dynamic: Value | ((params: Params) => Value | undefined) | undefined,
  params: Params,
): Value | undefined {
  return typeof dynamic === 'function' ? (dynamic as (params: Params) => Value | undefined)(params) : dynamic;
}
