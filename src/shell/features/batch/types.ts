import type { Emitter, Revision, UndoHistory } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { AdaptableChanges, ChangeStore } from '../changes/index.ts';
import type { SelectionApi } from '../selection/index.ts';

/** The props that this feature adds to `Adaptable.Provider`. */
export interface BatchProps {
  /**
   * Whether each change is saved at once, or is marked and waits for Save or Discard. A batch outlives its Provider in
   * memory, and comes back in the next one with the same `adaptableId`, `stateKey` and user. Its steps of undo do not.
   * @default 'immediate'
   */
  editMode?: 'immediate' | 'batch';
}

/** The changes that wait under `editMode: 'batch'`. */
export interface BatchApi {
  /** Returns what Save would send. */
  getChanges(): AdaptableChanges;
  /** Returns the number of changed cells, new rows and deleted rows. */
  getCount(): number;
  /** Saves the batch. It rejects, and keeps the batch, if the host refuses it or a conflict is not settled. */
  save(): Promise<void>;
  /** Takes back every change, as one step of undo. */
  discard(): Promise<void>;
  /** Calls the listener after each change of the batch. Returns an unsubscribe function. */
  subscribe(listener: () => void): () => void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface BatchApis {
  /** Reads, saves and discards the changes that wait. */
  readonly batchApi: BatchApi;
}

/** A changed cell. It is in conflict while `theirs` differs from `original`. */
export interface WaitingCell {
  columnId: string;
  field: string;
  /** The user's value. */
  value: unknown;
  /** The stored value that the user changed. */
  original: unknown;
  /** The stored value as it is now. */
  theirs: unknown;
}

/** A row with changes. It is never changed in place. */
export interface WaitingRow {
  key: unknown;
  kind: 'updated' | 'added' | 'removed';
  /** The row as it was last seen, with the user's values. */
  data: RowData;
  /** By field. A new row has none, and a deleted row keeps them in case the deletion is taken back. */
  cells: ReadonlyMap<string, WaitingCell>;
  /** The row has left the stored data. */
  isGone?: boolean;
}

/** One change of a batch: a cell, or without a field the addition or deletion of a row. */
export interface ChangeRef {
  key: unknown;
  field?: string;
}

export type BatchServices = Services<
  'store' | 'dataSource' | 'columnModel' | 'notifier' | 'i18n' | 'access' | 'host'
> & {
  changeStore: ChangeStore;
  undoHistory: UndoHistory;
  selectionApi: SelectionApi;
  rowReplacements: Emitter<[rows: readonly RowData[]]>;
  /** Goes up after each change of the batch. */
  revision: Revision;
};
