export const SORTING_STRINGS = {
  /** The menu item that sorts ascending. */
  sortAscending: 'Sort ascending',
  /** The menu item that sorts descending. */
  sortDescending: 'Sort descending',
  /** The menu item that removes a column from the sort. */
  clearSort: 'Clear sort',
};

export type SortingStrings = typeof SORTING_STRINGS;
