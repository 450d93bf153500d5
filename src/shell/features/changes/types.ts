/** One accepted edit of a cell: typed, pasted, filled, entered in a form or undone. */
export interface AdaptableEdit<T = any> {
  /** The key of the edited row. */
  primaryKey: any;
  /** The id of the edited column. */
  columnId: string;
  /** The field that the value goes to. With dots it may be a path. */
  field: string;
  /** Read as the column's `dataType`. */
  value: any;
  /** The cell's value before the edit. */
  oldValue: any;
  /** The row before the edit. */
  data: T;
}

/** All that one gesture changes. */
export interface AdaptableChanges<T = any> {
  /** The edited cells. */
  updated: AdaptableEdit<T>[];
  /** The new rows. One has no primary key unless the user, `createRow` or an undo gave it one. */
  added: T[];
  /** The primary keys of the deleted rows. */
  removed: any[];
}

/** The props of `Adaptable.Provider` that store changes. */
export interface ChangesProps<T> {
  /**
   * Saves all that one gesture changes. The rows change once it has succeeded; throwing, rejecting or giving an Error
   * changes nothing. It may give the stored rows, which then replace ours. Those of `added` come in their order. A call
   * starts only after the one before it has ended.
   */
  persistChanges?: (changes: AdaptableChanges<T>) => unknown;
  /**
   * Saves one edit, where there is no `persistChanges`. The row changes once it has succeeded; throwing, rejecting or
   * giving an Error keeps the old value.
   */
  persistEdit?: (edit: AdaptableEdit<T>) => unknown;
  /** Called after an edit has been saved and its row has changed. */
  onEdit?: (edit: AdaptableEdit<T>) => void;
}

/** Changes on their way to be stored. */
export interface Changes extends AdaptableChanges {
  /** It is an undo or a redo, which gives way to a value that arrives while it is being saved. */
  isUndo?: boolean;
  /** For each added row, the key of the row that it goes before. By default it goes last. */
  nextKeys?: readonly unknown[];
}

/** What came of changes that did not fail as a whole. */
export interface ChangeResults {
  /** For each edit, the value that its field has now, or why it was not stored. */
  updated: (Error | { value: unknown })[];
  /** Each new row as it was stored. It is undefined if the host has not said which key the row got. */
  added: (object | undefined)[];
}

/** The additions and deletions that are held back, and so may not be in the data source. */
export interface HeldRows {
  getAdded(key: unknown): object | undefined;
  isRemoved(key: unknown): boolean;
  /** Whether a key only stands in for the one that the host will give. Nothing may be saved under it. */
  isProvisional(key: unknown): boolean;
}
