import type { CSSProperties, FocusEvent, HTMLProps, ReactNode } from 'react';
import type { Row } from '../../../engine/index.ts';
import type { CellRow } from './cells.ts';
import type { ColumnsApi, ColumnsProps } from './columns.ts';
import type {
  InfiniteTableColumnApi,
  InfiniteTableComponents,
  TableApiExtension,
  TablePropsExtension,
} from './extensions.ts';
import type { DataSourceApi } from './source.ts';
import type { InfiniteTableStrings } from './strings.ts';
import type { Dynamic, HostValue } from './values.ts';

/** What `rowStyle` and `rowClassName` get. */
export type InfiniteTableRowStyleParams<T> = CellRow<T> & { rowIndex: number; rowHasSelectedCells: boolean };

/** The style of every row, or a function that returns each row's. */
export type InfiniteTablePropRowStyle<T> = Dynamic<CSSProperties, InfiniteTableRowStyleParams<T>>;

/** What nearly every callback of a grid gets. */
export interface GridApis<T> {
  /** The API of the grid. */
  api: InfiniteTableApi<T>;
  /** The API of its data source. */
  dataSourceApi: DataSourceApi<T>;
}

/** The props of `InfiniteTable` and `TreeGrid`. */
export interface InfiniteTableProps<T> extends ColumnsProps<T>, TablePropsExtension<T> {
  /**
   * Pixels, the name of a CSS variable, or a function of the row. Past 1,000 rows, differing heights are learnt as
   * rows come into view, so the scrollbar is an estimate. Past 8,000,000 pixels the scrollbar is scaled, while the
   * wheel, the keys and the API still move by true pixels and rows.
   * @default 40
   */
  rowHeight?: number | string | ((rowInfo: Row<T>) => number);
  /**
   * The height of each header row, in pixels or as the name of a CSS variable.
   * @default '--infinite-column-header-height', or 34 where that is not set
   */
  columnHeaderHeight?: number | string;
  /** The style of each row. */
  rowStyle?: InfiniteTablePropRowStyle<T>;
  /** The class of each row. */
  rowClassName?: Dynamic<string, InfiniteTableRowStyleParams<T>>;
  /** The class of the row under the pointer. */
  rowHoverClassName?: string;
  /** Spread on the root element. `aria-label` and `aria-labelledby` go to the element with the grid role. */
  domProps?: HTMLProps<HTMLDivElement>;
  /** The root's style while the grid itself has the focus. */
  focusedStyle?: CSSProperties;
  /** The root's class while the grid itself has the focus. */
  focusedClassName?: string;
  /** The root's style while the grid or something inside it has the focus. */
  focusedWithinStyle?: CSSProperties;
  /** The root's class while the grid or something inside it has the focus. */
  focusedWithinClassName?: string;
  /** Called when the focus enters the root. */
  onFocusWithin?: (event: FocusEvent<HTMLDivElement>) => void;
  /** Called when the focus leaves the root. */
  onBlurWithin?: (event: FocusEvent<HTMLDivElement>) => void;
  /** Replaces the grid's own words. */
  strings?: Partial<InfiniteTableStrings>;
  /** Replaces parts of the grid. */
  components?: InfiniteTableComponents;
  /** Called once, after the grid has first been measured. */
  onReady?: (apis: GridApis<T>) => void;
  /** Rendered inside the root, below the rows, where the grid's hooks work. */
  children?: ReactNode;
  /** Accepted for programs written for Infinite Table. It is not needed. */
  debugId?: string;
  /** Accepted for programs written for Infinite Table. It is not needed. */
  licenseKey?: string;
}

/** Names a row by its position or its primary key. */
export interface RowLocator {
  /** The position among the displayed rows, from 0. It takes precedence over `primaryKey`. */
  rowIndex?: number;
  /** The row's primary key. */
  primaryKey?: unknown;
}

/** Names a cell by its row and its column. */
export interface CellLocator extends RowLocator {
  /** The column's id. */
  columnId: string;
}

/** The part of a grid's API that needs no feature. */
export interface CoreTableApi<T> extends ColumnsApi<T> {
  /** The element that scrolls, which has the grid role. Null until the grid has mounted. */
  readonly scrollContainer: HTMLElement | null;
  /** The vertical scroll position in true pixels, however many rows there are. Setting it scrolls. */
  scrollTop: number;
  /** The distance scrolled from the first column. Setting it scrolls. */
  scrollLeft: number;
  /** Scrolls as little as shows the row. Returns whether there is such a row. */
  scrollRowIntoView(rowIndex: number): boolean;
  /** Scrolls as little as shows the column. Returns whether it is on display. */
  scrollColumnIntoView(columnId: string): boolean;
  /** Scrolls as little as shows the cell. Returns whether there is such a cell. */
  scrollCellIntoView(rowIndex: number, column: string | number): boolean;
  /** Returns the rows in view, `renderEndIndex` excluded. */
  getVerticalRenderRange(): { renderStartIndex: number; renderEndIndex: number };
  /** Returns the value after `valueFormatter`, or null when there is no such cell. */
  getCellValue(cell: CellLocator): HostValue;
  /** Returns the value before and after `valueFormatter`, or null when there is no such cell. */
  getCellValues(
    cell: CellLocator,
  ): { value: HostValue; rawValue: HostValue; formattedValue: HostValue } | null;
  /** Returns the API of a column, named by its id or by its position among the visible columns. */
  getColumnApi(column: string | number): InfiniteTableColumnApi | null;
  /** Renders the cells in view again, for renderers and styles that read something which the grid cannot see change. */
  refreshCells(): void;
  /** Gives the grid the focus, without scrolling the page. */
  focus(): void;
}

/** Reads and drives a grid. */
export interface InfiniteTableApi<T> extends CoreTableApi<T>, TableApiExtension<T> {}
