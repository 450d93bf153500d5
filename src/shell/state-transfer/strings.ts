export const STATE_TRANSFER_STRINGS = {};
