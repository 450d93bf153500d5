export const CUSTOM_SORT_STRINGS = {};
