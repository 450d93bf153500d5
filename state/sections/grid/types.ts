/** The `grid` section of the state. */
export interface GridState {
  /**
   * In pixels.
   * @default the grid's own row height
   */
  rowHeight?: number;
  /**
   * Shades every other row.
   * @default true
   */
  zebraStripes?: boolean;
  /**
   * In pixels.
   * @default the grid's own header height
   */
  columnHeaderHeight?: number;
  /**
   * When a header shows the button that opens its menu.
   * @default 'hover'
   */
  renderColumnMenuIcon?: 'always' | 'hover' | 'never';
  /**
   * When the strip of group levels stands above the grid. With `grouped` it also shows while the fields panel is open.
   * @default 'grouped'
   */
  groupStrip?: 'always' | 'grouped' | 'never';
}
