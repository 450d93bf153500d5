export const ALERTS_STRINGS = {};
