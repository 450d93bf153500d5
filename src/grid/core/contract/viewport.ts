import type { Row } from '../../../engine/index.ts';
import type { GridColumn } from './columns.ts';

/** A row with its place in its pane. */
export interface PlacedRow<T> {
  index: number;
  /** Undefined while the engine has not worked that position out. */
  row: Row<T> | undefined;
  /** In true pixels from the first row. */
  top: number;
  height: number;
  /** The height of what hangs below the row's cells. */
  below: number;
  /** The row is shown away from its own place, over or above other rows. */
  floating?: boolean;
}

/** One set of all columns. There are several only where rows continue in further pages. */
export interface Pane<T> {
  pageIndex: number | null;
  /** The distance from the start of the scrolled element. */
  offset: number;
  columns: GridColumn<T>[];
  rows: PlacedRow<T>[];
}

/** A row that stays at an edge of the viewport. */
export interface PinnedRow<T> {
  edge: 'top' | 'bottom';
  row: Row<T>;
}

/** What one render shows. */
export interface Frame<T> {
  panes: Pane<T>[];
  /** The rows in view, `end` excluded. */
  start: number;
  end: number;
  /** At each edge, from the top down. */
  pinned?: readonly PinnedRow<T>[];
}

/** A row or a column that stays in the page when it leaves the viewport. */
export interface KeptCell<T> {
  row?: Row<T>;
  columnIndex?: number;
}

/** A way to lay rows out. */
export interface Arrangement<T> {
  createFrame(kept: readonly KeptCell<T>[]): Frame<T>;
  /** Moves the axes so that a row, a column or both are in view. */
  reveal(rowIndex?: number, columnIndex?: number): void;
}

/** One direction of scrolling, in true pixels. Its methods do not ask for a frame. */
export interface Axis {
  readonly position: number;
  readonly max: number;
  /** The size of the element that the browser scrolls, which is capped. */
  readonly size: number;
  /** Where the browser's scrollbar belongs for `position`. */
  readonly nativePosition: number;
  resize(content: number, visible: number): void;
  moveTo(position: number): void;
  /** Moves as little as shows the span from `start` to `end`, between the parts of the viewport that are covered. */
  reveal(start: number, end: number, coveredStart?: number, coveredEnd?: number): void;
}

/** What a cell's text has to fit in, in pixels. Both are 0 where there is no layout. */
export interface TextMetrics {
  digitWidth: number;
  /** The part of a cell's width that its text cannot use. */
  cellPadding: number;
}

/** How large a table is, and where it is scrolled to. */
export interface ViewportCore {
  readonly x: Axis;
  readonly y: Axis;
  /** The element with the grid role. Null until the table has mounted. */
  readonly scroller: HTMLElement | null;
  /** The same element, for code that runs only once the table has mounted. */
  readonly element: HTMLElement;
  readonly width: number;
  readonly height: number;
  /** The height of a row that no feature makes taller. */
  readonly rowHeight: number;
  readonly headerRowHeight: number;
  readonly headerHeight: number;
  readonly bodyHeight: number;
  /** The number of whole rows in view. */
  readonly pageSize: number;
  /** There is no layout to measure, as on a server or in jsdom, so the size is one that holds the first rows. */
  readonly isAssumed: boolean;
  readonly isRightToLeft: boolean;
  readonly textMetrics: TextMetrics;
  /** A feature lays the rows out in pages side by side. Columns then neither pin nor flex. */
  readonly isPaged: boolean;
  /** Reads a length that is given in pixels, or as the name of a CSS variable. A variable is read after the next render. */
  toPixels(length: number | string | undefined, fallback: number): number;
  /** Scrolls as little as shows a row, a column or both. */
  reveal(rowIndex?: number, columnIndex?: number): void;
  /** Returns whether anything moved. */
  scrollTo(position: { top?: number; left?: number }): boolean;
  /** Scrolls towards a pointer that is dragged past an edge. Returns whether anything moved. */
  scrollTowards(pointer: { clientX: number; clientY: number }, vertically: boolean): boolean;
  /** A pointer's distance from the edge where columns start. */
  getInlineOffset(clientX: number): number;
  /** For an arrangement: tells the engine which rows it is about to show. */
  requestRows(start: number, end: number): void;
  focus(): void;
}

/** The height of a row's cells, and of what hangs below them. */
export interface RowSize {
  cells: number;
  below: number;
}

/** Makes rows differ in height. */
export interface RowSizing<T> {
  /** What to allow below each row that has not been seen. */
  usualBelow?: number;
  size(row: Row<T>, size: RowSize): void;
}

/** What `arrangeRows` works from. */
export interface RowLayout<T> {
  /** The rows in view, before any feature has added to them. It is never empty. */
  inView: readonly PlacedRow<T>[];
  /** Gives any row its usual place. */
  place(index: number): PlacedRow<T>;
}

/** How a feature takes part in placing the rows. */
export interface ViewportHooks<T> {
  /** Pages in place of the usual stack of rows. One feature may answer. */
  getPagedArrangement?(): Arrangement<T> | undefined;
  /** The rows of a feature stand nearer to the scrolling rows than those of the features that it depends on. */
  getPinnedRows?(): readonly PinnedRow<T>[] | undefined;
  /** True where a row is in view wherever the table is scrolled to, so that revealing it moves nothing. */
  isAlwaysInView?(rowIndex: number): boolean;
  getRowSizing?(): RowSizing<T> | undefined;
  keepMounted?(): KeptCell<T> | undefined;
  /** Adds to the rows of a frame, or replaces some of them. */
  arrangeRows?(rows: PlacedRow<T>[], layout: RowLayout<T>): void;
  /** How much of the viewport's top the feature would cover if this row came first. */
  getCoveredHeight?(rowIndex: number): number;
  /** True keeps the engine from being asked for the rows of this frame. */
  defersRowRequest?(): boolean;
}
