export const FLASHING_STRINGS = {};
