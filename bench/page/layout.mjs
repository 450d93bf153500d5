/** The same for every contender, so that all paint as many cells. */
export const ROW_HEIGHT = 40;
export const COLUMN_WIDTH = 104;
