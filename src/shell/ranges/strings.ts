export const RANGES_STRINGS = {};
