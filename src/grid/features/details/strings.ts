export const DETAILS_STRINGS = {
  /** The label of the button that opens a detail. */
  showDetails: 'Show details',
  /** The label of the button that closes a detail. */
  hideDetails: 'Hide details',
};

export type DetailsStrings = typeof DETAILS_STRINGS;
