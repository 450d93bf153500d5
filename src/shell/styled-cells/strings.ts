export const STYLED_CELLS_STRINGS = {};
