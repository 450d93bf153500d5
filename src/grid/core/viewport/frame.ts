import type { Row } from '../../../engine/index.ts';
import type { GridColumn } from '../columns/types.ts';

/** A row with its place in its pane. */
export interface PlacedRow<T> {
  index: number;
  /** Undefined while that place is not worked out. */
  row: Row<T> | undefined;
  /** In true pixels from the first row. */
  top: number;
  height: number;
  /** The height of what hangs below the row's cells. */
  below: number;
  /** Shown away from its own place, over or above other rows. */
  floating?: boolean;
}

/** One set of all columns. There are several only where rows wrap horizontally. */
export interface Pane<T> {
  pageIndex: number | null;
  /** From the start of the scrolled element. */
  offset: number;
  columns: GridColumn<T>[];
  rows: PlacedRow<T>[];
}

/** What one render shows. */
export interface Frame<T> {
  panes: Pane<T>[];
  /** The rows in view, `end` excluded. */
  start: number;
  end: number;
  pinned?: { edge: 'top' | 'bottom'; row: Row<T> };
}

/** A way to lay rows out. */
export interface Arrangement<T> {
  frame(): Frame<T>;
  /** Moves the axes so that a row, a column or both are in view. */
  reveal(rowIndex?: number, columnIndex?: number): void;
}
