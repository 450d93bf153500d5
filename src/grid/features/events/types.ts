import type { KeyboardEvent, MouseEvent } from 'react';
import type { Row } from '../../../engine/index.ts';
import type {
  DataSourceApi,
  InfiniteTableApi,
  InfiniteTableColumnApi,
  InfiniteTableComputedColumn,
  KeyVetoes,
  TableCorePick,
} from '../../core/index.ts';

/** The cells in view, as a row and a column each. `end` is excluded. */
export interface RenderRange {
  /** The first row and the first column. */
  start: [number, number];
  /** The row and the column after the last. */
  end: [number, number];
}

/** Where scrolling stopped. */
export interface ScrollStopInfo {
  /** The vertical position, in true pixels. */
  scrollTop: number;
  /** The distance scrolled from the first column. */
  scrollLeft: number;
  /** The cells in view. */
  renderRange: RenderRange;
  /** The size of the grid, in pixels. */
  viewportSize: { width: number; height: number };
}

/** The cell that was clicked. */
export interface InfiniteTableCellEventContext<T> {
  /** The row's position among the displayed rows, from 0. */
  rowIndex: number;
  /** The column's position among the visible ones, from 0. */
  colIndex: number;
  /** The row. */
  rowInfo: Row<T>;
  /** The column. */
  column: InfiniteTableComputedColumn<T>;
  /** The API of the column. */
  columnApi: InfiniteTableColumnApi;
  /** The API of the grid. */
  api: InfiniteTableApi<T>;
  /** The API of the data source. */
  dataSourceApi: DataSourceApi<T>;
}

export interface EventProps<T> {
  /** Called when a cell is clicked, before the grid acts on it. */
  onCellClick?: (context: InfiniteTableCellEventContext<T>, event: MouseEvent) => void;
  /** Called when a cell is double-clicked. Returning `preventEdit` keeps the grid from acting on it. */
  onCellDoubleClick?: (
    context: InfiniteTableCellEventContext<T>,
    event: MouseEvent,
  ) => void | { preventEdit?: boolean };
  /** Called before the grid acts on a key. */
  onKeyDown?: (
    context: { api: InfiniteTableApi<T>; dataSourceApi: DataSourceApi<T> },
    event: KeyboardEvent,
  ) => void | KeyVetoes;
  /** How long after the last movement scrolling counts as stopped, and lazy rows load. 250 milliseconds by default. */
  scrollStopDelay?: number;
  /** Called when scrolling has stopped for `scrollStopDelay`. */
  onScrollStop?: (info: ScrollStopInfo) => void;
  /** Called when the grid reaches its top. */
  onScrollToTop?: () => void;
  /** Called when the grid reaches its bottom. */
  onScrollToBottom?: () => void;
  /** Called when other cells come into view. */
  onRenderRangeChange?: (range: RenderRange) => void;
  /** A change scrolls to the top, as another sort, filter or grouping does. */
  scrollTopKey?: string | number;
}

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> extends EventProps<T> {}
}

/** What this feature uses of the table. */
export type EventsCore<T> = TableCorePick<
  T,
  'props' | 'apis' | 'data' | 'rows' | 'columns' | 'viewport' | 'view'
>;
