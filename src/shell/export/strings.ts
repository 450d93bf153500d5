export const EXPORT_STRINGS = {};
