export const RESIZING_STRINGS = {
  /** The menu item that fits a column to its cells. */
  fitColumn: 'Fit to content',
};

export type ResizingStrings = typeof RESIZING_STRINGS;
