import type { ComponentType } from 'react';
import type { MaybePromise } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import type {
  CellLocator,
  DataSourceApi,
  InfiniteTableApi,
  InfiniteTableColumnApi,
  InfiniteTableComputedColumn,
  TableCorePick,
} from '../../core/index.ts';
import type { EditingStrings } from './strings.ts';

/** What the steps of an edit get. */
export interface InfiniteTableEditParams<T> {
  /** Before the editor opens, the cell's value after `valueFormatter`. Afterwards, the edited value. */
  value: any;
  /** The field's value, or the getter's result. */
  rawValue: any;
  /** What the editor started with, once it has closed. */
  initialValue?: any;
  /** In a paste, fill, bulk edit or undo: what the gesture puts in each cell of this row, this one included. */
  rowEdits?: InfiniteTableEditParams<T>[];
  /** In a fill along a column: the cell's value that `value` was made from. */
  filledFrom?: { rawValue: any };
  /** It is an undo or a redo, and `value` is in its stored form. */
  isUndo?: boolean;
  /** The row's data. */
  data: T;
  /** The row. */
  rowInfo: Row<T>;
  /** The row's position among the displayed rows, from 0. */
  rowIndex: number;
  /** The column. */
  column: InfiniteTableComputedColumn<T>;
  /** The API of the grid. */
  api: InfiniteTableApi<T>;
  /** The API of the column. */
  columnApi: InfiniteTableColumnApi;
  /** The API of the data source. */
  dataSourceApi: DataSourceApi<T>;
}

/** What became of one edit: why it failed, the value that was stored in place of its own, or undefined for success. */
export type InfiniteTableEditResult =
  | Error
  | {
      /** The value that was stored. */
      value: unknown;
    }
  | undefined;

/** A step of an edit, which may answer later. */
type Step<T, Result> = (params: InfiniteTableEditParams<T>) => MaybePromise<Result>;
/** Hears of a step of an edit. */
type Report<T, More = unknown> = (params: InfiniteTableEditParams<T> & More) => void;

/** The properties of a column that govern editing. */
export interface EditingColumnProps<T> {
  /**
   * Whether the column's cells can be edited. It overrides `columnDefaultEditable`. Group rows and disabled rows never
   * can.
   */
  defaultEditable?: boolean | Step<T, boolean>;
  /** What the editor starts with. By default `rawValue`. */
  getValueToEdit?: Step<T, any>;
  /** A falsy answer, or an Error with the reason, refuses the edit. It is not called where the grid has its own. */
  shouldAcceptEdit?: Step<T, boolean | Error>;
  /**
   * What an accepted edit stores. By default it is the text that was typed. A cell that holds a BigInt, a Decimal-like
   * object or, in a number column, decimal text of over 15 digits keeps that type and every digit instead, unless you
   * give this function or `persistEdit`.
   */
  getValueToPersist?: Step<T, any>;
  /**
   * Lets Space change a cell without an editor, and so a click on an element in it that has `data-toggle`.
   * What it returns is judged and stored as a typed value is.
   */
  getToggledValue?: (params: InfiniteTableEditParams<T>) => unknown;
  /**
   * Gives the stock editor several lines, even while the text has one. Text of several lines always gets them, and
   * keeps its kind of line break. Shift+Enter or Alt+Enter adds a line.
   * @default false
   */
  multiline?: boolean;
}

export interface EditingProps<T> {
  /**
   * Whether the cells of the columns that do not say can be edited.
   * @default false
   */
  columnDefaultEditable?: boolean;
  /** When given, it alone decides which cells can be edited. */
  editable?: boolean | Step<T, boolean>;
  /** Says why a cell cannot be edited, when the user tries. If it gives no reason, typing there shows nothing. */
  getReadOnlyReason?: (params: InfiniteTableEditParams<T>) => string | undefined;
  /** Judges every edit, in place of the columns' own. A falsy answer, or an Error with the reason, refuses it. */
  shouldAcceptEdit?: Step<T, boolean | Error>;
  /** Leaves the editor open, with what was typed, when an edit is refused. */
  keepEditorOnReject?: boolean;
  /**
   * Stores an edit in place of `dataSourceApi.updateData`. Throwing, rejecting or giving an Error says that it failed.
   * An undo stores the old value through it too, without `shouldAcceptEdit`.
   */
  persistEdit?: Step<T, unknown>;
  /**
   * Stores all the edits of one gesture, in place of `persistEdit`. Throwing, rejecting or giving an Error says that all
   * failed. It may give a result for each edit.
   */
  persistEdits?: (
    edits: InfiniteTableEditParams<T>[],
  ) => MaybePromise<InfiniteTableEditResult[] | Error | void>;
  /**
   * Opens the editor again, with what was typed, when storing its edit fails. It does so only while the grid has the
   * focus and no other editor is open.
   * @default false
   */
  reopenEditorOnPersistError?: boolean;
  /** Gives the key that an edited row has now, if a server may have given it another. Undo and an open editor follow it. */
  getCurrentPrimaryKey?: (primaryKey: unknown) => unknown;
  /** Called when an edit has been accepted, before it is stored. */
  onEditAccepted?: Report<T>;
  /** Called when an edit has been refused. */
  onEditRejected?: Report<T, { error: Error }>;
  /** Called when an editor closes with nothing to store. */
  onEditCancelled?: Report<T>;
  /** Called when an edit has been stored. */
  onEditPersistSuccess?: Report<T>;
  /** Called when storing an edit has failed. */
  onEditPersistError?: Report<T, { error: Error }>;
}

export interface EditingApi {
  /** Returns whether the editor opened. With `value`, it starts as if that had been typed over the cell. */
  startEdit(cell: CellLocator & { value?: unknown }): Promise<boolean>;
  /** By default with what the editor holds. */
  confirmEdit(value?: unknown): void;
  /** Closes the editor, and stores nothing. */
  cancelEdit(): void;
  /** Refuses what the editor holds, for the given reason. */
  rejectEdit(error: Error): void;
  /** Whether an editor is open. */
  isEditInProgress(): boolean;
}

/** What `useInfiniteColumnEditor` gives. */
export interface InfiniteColumnEditor<T> extends Pick<
  EditingApi,
  'confirmEdit' | 'cancelEdit' | 'rejectEdit'
> {
  /** What the editor holds. */
  value: any;
  /** What the editor started with. */
  initialValue: any;
  /** Changes what the editor holds. */
  setValue(value: any): void;
  /** True while an answer from `shouldAcceptEdit` is awaited. */
  readOnly: boolean;
  /** Why the last value was refused, under `keepEditorOnReject`. */
  error?: Error;
  /** The column. */
  column: InfiniteTableComputedColumn<T>;
  /** The row. */
  rowInfo: Row<T>;
  /** The API of the grid. */
  api: InfiniteTableApi<T>;
}

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> extends EditingProps<T> {}
  interface TableApiExtension<T> extends EditingApi {}
  interface ColumnExtension<T> extends EditingColumnProps<T> {}
  interface ColumnComponentsExtension {
    /**
     * The cell's editor. It reads `useInfiniteColumnEditor`. A popup that it renders, in a portal too, counts as
     * inside it. Mark one that another library makes with `data-editor-popup`.
     */
    Editor?: ComponentType;
    /** Shown with the stock editor, whose field it gets: a list or a calendar, say. It reads `useInfiniteColumnEditor`. */
    EditorPopup?: ComponentType<{ input: HTMLElement }>;
  }
  interface ComputedColumnExtension<T> {
    /** Whether the column's cells can be edited, or the function that decides for each. */
    computedEditable: NonNullable<EditingColumnProps<T>['defaultEditable']>;
  }
  interface StringsExtension extends EditingStrings {}
}

/** What this feature uses of the table. */
export type EditingCore<T> = TableCorePick<
  T,
  'props' | 'strings' | 'apis' | 'data' | 'rows' | 'columns' | 'viewport' | 'view' | 'notice'
>;
