/** One accepted edit of a cell: typed, pasted, filled or undone. */
export interface AdaptableEdit<T = any> {
  primaryKey: any;
  columnId: string;
  field: string;
  /** Read as the column's `dataType`. */
  value: any;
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
