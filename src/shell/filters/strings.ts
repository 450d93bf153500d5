export const FILTERS_STRINGS = {};
