export const FEED_STRINGS = {};
