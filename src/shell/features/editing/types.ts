/** One accepted edit of a cell: typed, pasted, filled or undone. */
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

/** The props that editing adds to `Adaptable.Provider`. */
export interface EditingProps<T> {
  /** Saves an edit. The row changes once it has succeeded; throwing, rejecting or giving an Error keeps the old value. */
  persistEdit?: (edit: AdaptableEdit<T>) => unknown;
  /** Called after the row has changed. */
  onEdit?: (edit: AdaptableEdit<T>) => void;
}
