export const VIEW_EDITOR_STRINGS = {};
