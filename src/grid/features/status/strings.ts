export const STATUS_STRINGS = {
  /** What the load mask says, unless `loadingText` is given. */
  loading: 'Loading',
  /** Shown when the data has no rows. */
  noRows: 'There are no rows yet.',
  /** Shown when no row passes the filters. */
  noMatches: 'No rows match the filters.',
  /** The button that removes all filters. */
  clearFilters: 'Clear filters',
  /** Shown when every column is hidden. */
  noColumns: 'There are no columns to show.',
  /** Shown before the reason why rows did not load. */
  loadFailed: 'The rows did not load.',
  /** The button that asks for the rows again. */
  retry: 'Try again',
  /** The label of the button that closes a message. */
  dismiss: 'Dismiss',
};

export type StatusStrings = typeof STATUS_STRINGS;
