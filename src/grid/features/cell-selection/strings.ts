export const CELL_SELECTION_STRINGS = {
  /** The message when a command takes in rows that have not loaded. */
  notLoaded: 'Some of those rows have not loaded. Scroll through them first, or select fewer.',
};

export type CellSelectionStrings = typeof CELL_SELECTION_STRINGS;
