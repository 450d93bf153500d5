export const REMOTE_STRINGS = {};
