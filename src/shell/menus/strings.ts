export const MENUS_STRINGS = {};
