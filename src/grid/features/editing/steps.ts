import { toError } from '../../../../expressions/values/index.ts';
import { callThen, type MaybePromise } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import { getCellParams, isNode, locate, toRowRef, type GridColumn } from '../../core/index.ts';
import type { EditingCore, InfiniteTableEditParams } from './types.ts';

/** A stored edit, as undo needs it. */
export interface CellChange<T> {
  row: Row<T>;
  column: GridColumn<T>;
  before: unknown;
  after: unknown;
}

/** A row that was seen earlier, with the data that it has now. Undefined if it has been removed. */
export function getCurrentRow<T>(grid: EditingCore<T>, row: Row<T>): Row<T> | undefined {
  grid.data.writes.applyPending();
  const data = grid.rows.dataOf(toRowRef(row));
  if (data === undefined) return undefined;
  if (data === row.data) return row;
  grid.rows.refresh();
  const index = locate(grid.rows, row) ?? -1;
  const shown = index < 0 ? undefined : grid.rows.peek(index);
  return shown?.data === data ? shown : Object.create(row, { data: { value: data, enumerable: true } });
}

export function getEditParams<T>(
  grid: EditingCore<T>,
  row: Row<T>,
  column: GridColumn<T>,
): InfiniteTableEditParams<T> {
  const { value, rawValue, rowIndex } = getCellParams(row, column);
  const columnApi = grid.columns.getColumnApi(column.id);
  return {
    api: grid.apis.api,
    dataSourceApi: grid.apis.dataSourceApi,
    value: isNode(value) ? rawValue : value,
    rawValue,
    data: row.data as T,
    rowInfo: row,
    rowIndex,
    column,
    columnApi,
  };
}

/** What undo puts back: the field, even where a getter shows something else. */
export const getStoredValue = <T>({ column, data, rawValue }: InfiniteTableEditParams<T>): unknown =>
  column.field ? data[column.field] : rawValue;

/** Whether a row is one whose cells can be edited at all. */
export const holdsData = <T>(row: Row<T>): boolean => row.selfLoaded && !row.isGroupRow && !row.rowDisabled;

/** Returns whether a cell can be edited, or the Error that the host's check threw. */
export function checkEditable<T>(params: InfiniteTableEditParams<T>): MaybePromise<boolean | Error> {
  const { column, rowInfo } = params;
  if (rowInfo.totals && column.aggregateId !== undefined) return false;
  const editable = column.computedEditable;
  return callThen<boolean, boolean | Error>(
    () => (typeof editable === 'function' ? editable(params) : editable),
    Boolean,
    toError,
  );
}

/** Runs the host's check, and calls `onEditAccepted` or `onEditRejected`. Returns the reason for a refusal, if any. */
export function accept<T>(
  grid: EditingCore<T>,
  params: InfiniteTableEditParams<T>,
): MaybePromise<Error | undefined> {
  const check = grid.props.shouldAcceptEdit ?? params.column.shouldAcceptEdit;
  const refuse = (reason: unknown): Error => {
    const error = reason === false ? new Error(grid.strings.editRefused) : toError(reason);
    grid.props.onEditRejected?.({ ...params, error });
    return error;
  };
  const decide = (verdict: boolean | Error): Error | undefined => {
    if (!verdict || verdict instanceof Error) return refuse(verdict || false);
    grid.props.onEditAccepted?.(params);
    return undefined;
  };
  return callThen(() => (check ? check(params) : true), decide, refuse);
}
