import type { Row } from '../../../engine/index.ts';
import type { InfiniteTableComputedColumn } from '../../core/columns/types.ts';
import type { DataSourceApi } from '../../core/data/types.ts';
import type { MaybePromise } from '../../core/props/maybe-async.ts';
import type { CellLocator, InfiniteTableApi, InfiniteTableColumnApi } from '../../table/types.ts';

/** What the steps of an edit get. */
export interface InfiniteTableEditParams<T> {
  /** Before the editor opens, the cell's value after `valueFormatter`. Afterwards, the edited value. */
  value: any;
  /** The field's value, or the getter's result. */
  rawValue: any;
  /** What the editor started with, once it has closed. */
  initialValue?: any;
  /** In a paste, fill or bulk edit: what the gesture puts in each cell of this row, this one included. */
  rowEdits?: InfiniteTableEditParams<T>[];
  /** In a fill along a column: the cell's value that `value` was made from. */
  filledFrom?: { rawValue: any };
  /** It is an undo or a redo, and `value` is in its stored form. */
  isUndo?: boolean;
  data: T;
  rowInfo: Row<T>;
  rowIndex: number;
  column: InfiniteTableComputedColumn<T>;
  api: InfiniteTableApi<T>;
  columnApi: InfiniteTableColumnApi;
  dataSourceApi: DataSourceApi<T>;
}

type Step<T, Result> = (params: InfiniteTableEditParams<T>) => MaybePromise<Result>;
type Report<T, More = unknown> = (params: InfiniteTableEditParams<T> & More) => void;

export interface EditingColumnProps<T> {
  /** Beats `columnDefaultEditable`. */
  defaultEditable?: boolean | Step<T, boolean>;
  /** What the editor starts with. By default `rawValue`. */
  getValueToEdit?: Step<T, any>;
  /** A falsy answer, or an Error with the reason, refuses the edit. It is not called where the grid has its own. */
  shouldAcceptEdit?: Step<T, boolean | Error>;
  /** What an accepted edit stores. */
  getValueToPersist?: Step<T, any>;
}

export interface EditingProps<T> {
  columnDefaultEditable?: boolean;
  /** When given, it alone decides which cells can be edited. */
  editable?: boolean | Step<T, boolean>;
  shouldAcceptEdit?: Step<T, boolean | Error>;
  /** Leaves the editor open, with what was typed, when an edit is refused. */
  keepEditorOnReject?: boolean;
  /** Stores an edit in place of `dataSourceApi.updateData`. Throwing, rejecting or giving an Error says that it failed. */
  persistEdit?: Step<T, unknown>;
  onEditAccepted?: Report<T>;
  onEditRejected?: Report<T, { error: Error }>;
  onEditCancelled?: Report<T>;
  onEditPersistSuccess?: Report<T>;
  onEditPersistError?: Report<T, { error: Error }>;
}

export interface EditingApi {
  /** Gives whether the editor opened. With `value`, it starts as if that had been typed over the cell. */
  startEdit(cell: CellLocator & { value?: unknown }): Promise<boolean>;
  /** By default with what the editor holds. */
  confirmEdit(value?: unknown): void;
  cancelEdit(): void;
  rejectEdit(error: Error): void;
  isEditInProgress(): boolean;
}

/** What `useInfiniteColumnEditor` gives. */
export interface InfiniteColumnEditor<T> extends Pick<
  EditingApi,
  'confirmEdit' | 'cancelEdit' | 'rejectEdit'
> {
  value: any;
  initialValue: any;
  setValue(value: any): void;
  /** True while an answer from `shouldAcceptEdit` is awaited. */
  readOnly: boolean;
  /** Why the last value was refused, under `keepEditorOnReject`. */
  error?: Error;
  column: InfiniteTableComputedColumn<T>;
  rowInfo: Row<T>;
  api: InfiniteTableApi<T>;
}
