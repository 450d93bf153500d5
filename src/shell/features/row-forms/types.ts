import type { Signal, UndoHistory } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Host } from '../../core/services/host.ts';
import type { Services } from '../../core/services/services.ts';
import type { ChangesProps, ChangeStore } from '../changes/index.ts';
import type { EditChecks } from '../editing/index.ts';

/** Whether an action is offered for every row, or the function that decides for each. */
type RowSwitch<T> = boolean | ((row: { data: T }) => boolean);

/** What users may do with whole rows. Each is off unless it is given. */
export interface RowActions<T = any> {
  /** Adds a row through a form. */
  add?: boolean;
  /** Adds a row through a form that starts as a copy of another. */
  clone?: RowSwitch<T>;
  /** Edits a row's cells in a form. */
  edit?: RowSwitch<T>;
  /** Deletes rows. */
  delete?: RowSwitch<T>;
}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface RowFormsProps<T> {
  /** Switches on the forms, with their buttons, menu items and keys. */
  rowActions?: RowActions<T>;
  /** Gives a new row's first values. A clone takes from it the key, and the fields that users cannot edit. */
  createRow?: () => Partial<T> | PromiseLike<Partial<T>>;
}

/**
 * Does what the buttons of `rowActions` do, as from a cell's own button. A call rejects if `rowActions` does not offer
 * that action for the row, or the user lacks `data_edit`.
 */
export interface RowApi {
  /** Opens the form for a new row. */
  showAddForm(): Promise<void>;
  /** Opens the form for a copy of a row. */
  showCloneForm(primaryKey: unknown): Promise<void>;
  /** Opens the form that edits a row. */
  showEditForm(primaryKey: unknown): Promise<void>;
  /** Deletes rows as one step of undo, and gives whether it did. Outside a batch it asks the user first. */
  deleteRows(primaryKeys: readonly unknown[]): Promise<boolean>;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface RowFormsApis {
  /** Opens the forms of rows, and deletes rows. */
  readonly rowApi: RowApi;
}

export type RowAction = keyof RowActions;

/** What a form is opened with. */
export interface FormRequest {
  action: Exclude<RowAction, 'delete'>;
  /** The row to edit, or the first values of a new one. */
  data: RowData;
}

/** The host's props that decide what is offered. */
export type OfferProps = Host<
  RowFormsProps<RowData> & ChangesProps<RowData> & { nodesKey: unknown; editMode: unknown }
>['props'];

export type RowServices = Services<
  'store' | 'dataSource' | 'columnModel' | 'gridRef' | 'dialogs' | 'notifier' | 'i18n' | 'access'
> & {
  host: { readonly props: OfferProps };
  changeStore: ChangeStore;
  editChecks: EditChecks;
  undoHistory: UndoHistory;
  selectionApi: { getSelectedPrimaryKeys(): unknown[] };
  /** While it is set, it is called when a server's rows have loaded. */
  onRowsLoaded: Signal<(() => void) | undefined>;
};
