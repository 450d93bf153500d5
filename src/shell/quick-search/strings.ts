export const QUICK_SEARCH_STRINGS = {};
