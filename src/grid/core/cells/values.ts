import { isValidElement, type ReactNode } from 'react';
import { isBlank, toDate, toText, type DataType } from '../../../../expressions/values/index.ts';
import type { Row } from '../../../engine/index.ts';
import type { CellLook, ColumnDefinition, GridColumn, RowLook, TableCorePick } from '../contract/index.ts';
import type { InfiniteTableCellParams, InfiniteTableColumn } from '../types/index.ts';

/** The value of a column in a leaf's data. */
export function getDataValue<T>(data: T, { field, valueGetter }: InfiniteTableColumn<T>): unknown {
  if (valueGetter) return valueGetter({ data, field });
  return field === undefined ? undefined : data?.[field];
}

/** A cell's value before any formatting. Throws what its getter or reducer threw. */
export function getRawValue<T>(row: Row<T>, column: ColumnDefinition<T>): unknown {
  let value: unknown;
  if (column.readCell) {
    value = column.readCell(row, column);
  } else if (row.totals && column.aggregateId !== undefined) {
    value = row.totals.resultOf(column.aggregateId);
  } else if (!row.isGroupRow) {
    return getDataValue(row.data, column);
  } else if (column.aggregateId !== undefined) {
    value = row.resultOf(column.aggregateId, column.pivotGroupKeys);
  } else if (column.field) {
    const level = row.groupBy.findIndex(({ field }) => field === column.field);
    value = level < 0 ? row.serverData?.[column.field] : row.groupKeys[level];
  }
  if (value instanceof Error) throw value;
  return value;
}

/** Whether the row is a group whose key the column shows. */
export function showsGroupKey<T>(row: Row<T>, column: ColumnDefinition<T>): boolean {
  return row.isGroupRow && column.groupLevels?.includes(row.groupKeys.length - 1) === true;
}

/** The column whose look a column of group keys takes in this row. */
export function getInheritedColumn<T>(
  row: Row<T>,
  column: ColumnDefinition<T>,
): ColumnDefinition<T> | undefined {
  const { inheritsFrom } = column;
  if (!inheritsFrom || !row.isGroupRow) return inheritsFrom?.at(-1);
  return showsGroupKey(row, column) ? inheritsFrom[row.groupKeys.length - 1] : undefined;
}

/** Runs the first two steps of rendering a cell: its getter and its formatter. */
export function getCellParams<T>(
  row: Row<T>,
  column: GridColumn<T>,
  rowLook?: RowLook<T>,
  cellLook?: CellLook,
): InfiniteTableCellParams<T> {
  const rawValue = getRawValue(row, column);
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
    inEdit: cellLook?.inEdit ?? false,
    editError: cellLook?.editError,
  } as InfiniteTableCellParams<T>;
  const format = column.valueFormatter ?? getInheritedColumn(row, column)?.valueFormatter;
  return format ? { ...params, value: format(params) } : params;
}

/** Whether a value holds React elements. */
export function isNode(value: unknown): boolean {
  return isValidElement(value) || (Array.isArray(value) && value.some(isValidElement));
}

/** The type of a cell's value. Of the aggregates of dates, only the least, the greatest and the only one are dates. */
export function getValueType<T>(
  table: TableCorePick<T, 'data'>,
  row: Row<T>,
  column: ColumnDefinition<T>,
): DataType | undefined {
  const { valueType } = getInheritedColumn(row, column) ?? column;
  const hasAggregates = row.isGroupRow || row.totals;
  if (valueType !== 'date' || !hasAggregates || column.aggregateId === undefined) return valueType;
  const reducer = table.data.query.aggregates[column.aggregateId]?.reducer;
  return reducer === 'min' || reducer === 'max' || reducer === 'only' ? valueType : undefined;
}

/** A value as a column with no renderer shows it. */
export function getCellText<T>(
  table: TableCorePick<T, 'data' | 'strings'>,
  value: unknown,
  rawValue: unknown,
  row: Row<T>,
  column: ColumnDefinition<T>,
): string {
  // Text that a formatter made is not read as a date again.
  if (typeof value === 'string' && value && value !== rawValue) return value;
  if (column.groupLevels && row.isGroupRow && isBlank(value)) {
    if (!row.groupKeys.length) return column.groupLevels.includes(0) ? table.strings.total : '';
    return showsGroupKey(row, column) ? table.strings.blank : '';
  }
  if (getValueType(table, row, column) !== 'date') return toText(value);
  const { type } = getInheritedColumn(row, column) ?? column;
  const date = [type].flat().includes('date') ? toDate(value) : null;
  return date ? date.toLocaleDateString(table.data.props.locale) : toText(value, 'date');
}

/** Turns a cell's value into something that React can render. */
export function toNode<T>(
  table: TableCorePick<T, 'data' | 'strings'>,
  { value, rawValue, rowInfo, column }: InfiniteTableCellParams<T>,
): ReactNode {
  if (isNode(value)) return value;
  const text = getCellText(table, value, rawValue, rowInfo, column);
  return typeof value === 'number' && String(value) === text ? value : text;
}
