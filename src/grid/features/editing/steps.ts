import { errorText } from '../../../../expressions/values/index.ts';
import { patchRow, type Row } from '../../../engine/index.ts';
import {
  callThen,
  getCellParams,
  isNode,
  locate,
  toRowRef,
  type GridColumn,
  type MaybePromise,
} from '../../core/index.ts';
import { getDefaultValueToPersist } from './exact-numbers.ts';
import type { EditingCore, InfiniteTableEditParams } from './types.ts';

/** A stored edit, as undo needs it. */
export interface CellChange<T> {
  row: Row<T>;
  column: GridColumn<T>;
  before: unknown;
  after: unknown;
}

export const toError = (error: unknown): Error =>
  error instanceof Error ? error : new Error(errorText(error));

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
    ...grid.apis,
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
  const editable = params.column.computedEditable;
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

async function write<T>(
  grid: EditingCore<T>,
  { column: { field }, rowInfo, value }: InfiniteTableEditParams<T>,
): Promise<void> {
  const { data, rows, strings } = grid;
  if (!field) throw new Error(strings.noField);
  const at = toRowRef(rowInfo);
  const old = rows.dataOf(at);
  if (old === undefined) throw new Error(strings.rowGone);
  const patch = { [field]: value } as Partial<T>;
  if (data.getPrimaryKey(patchRow(old, patch)) !== data.getPrimaryKey(old)) throw new Error(strings.keyField);
  const written = data.writes.add([{ type: 'update', at, patch }]);
  // The user's own edit does not wait for a feed's batch. The cells of one gesture still share a render.
  queueMicrotask(() => data.writes.flush());
  await written;
}

/** Stores an accepted edit, and gives what changed or why nothing did. */
export async function persist<T>(
  grid: EditingCore<T>,
  accepted: InfiniteTableEditParams<T>,
): Promise<CellChange<T> | Error> {
  const { getValueToPersist } = accepted.column;
  let params = accepted;
  try {
    if (!accepted.isUndo) {
      const value = getValueToPersist
        ? await getValueToPersist(accepted)
        : getDefaultValueToPersist(grid, accepted);
      params = { ...accepted, value };
    }
    const result = await (grid.props.persistEdit ? grid.props.persistEdit(params) : write(grid, params));
    if (result instanceof Error) throw result;
  } catch (thrown) {
    const error = toError(thrown);
    grid.props.onEditPersistError?.({ ...params, error });
    return error;
  }
  const { rowInfo: row, value } = params;
  const column = params.column as GridColumn<T>;
  const getStoredParams = (): InfiniteTableEditParams<T> =>
    getEditParams(grid, getCurrentRow(grid, row) ?? row, column);
  grid.props.onEditPersistSuccess?.({ ...params, ...getStoredParams(), value });
  return { row, column, before: getStoredValue(params), after: value };
}
