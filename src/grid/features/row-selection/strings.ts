export const ROW_SELECTION_STRINGS = {
  /** The label of a row's checkbox. */
  selectRow: 'Select row',
  /** The label of the header's checkbox. */
  selectAllRows: 'Select all rows',
};

export type RowSelectionStrings = typeof ROW_SELECTION_STRINGS;
