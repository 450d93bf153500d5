export const MENUS_STRINGS = {
  /** The label of a header's menu and of its button. */
  columnMenu: (column: string) => `Menu of ${column}`,
  /** The label of a cell's menu. */
  contextMenu: 'Actions',
  /** The menu item that pins a column to the start. */
  pinStart: 'Pin to start',
  /** The menu item that pins a column to the end. */
  pinEnd: 'Pin to end',
  /** The menu item that unpins a column. */
  unpin: 'Unpin',
  /** The menu item that hides a column. */
  hideColumn: 'Hide column',
  /** The submenu that lists all columns. */
  columns: 'Columns',
};

export type MenusStrings = typeof MENUS_STRINGS;
