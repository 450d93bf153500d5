import type { FocusEvent, KeyboardEvent, MouseEvent } from 'react';
import type { Row } from '../../../engine/index.ts';
import type { InfiniteTableComputedColumn } from '../../core/columns/types.ts';
import type { DataSourceApi } from '../../core/data/types.ts';
import type { InfiniteTableApi, InfiniteTableColumnApi } from '../../table/types.ts';

/** What `onKeyDown` can keep the grid from doing with a key. */
export interface KeyVetoes {
  preventEdit?: boolean;
  preventEditStop?: boolean;
  preventSelection?: boolean;
  preventNavigation?: boolean;
}

/** The cells in view, as a row and a column each. `end` is excluded. */
export interface RenderRange {
  start: [number, number];
  end: [number, number];
}

/** Where scrolling stopped. */
export interface ScrollStopInfo {
  scrollTop: number;
  scrollLeft: number;
  renderRange: RenderRange;
  viewportSize: { width: number; height: number };
}

/** The cell that was clicked. */
export interface InfiniteTableCellEventContext<T> {
  rowIndex: number;
  colIndex: number;
  rowInfo: Row<T>;
  column: InfiniteTableComputedColumn<T>;
  columnApi: InfiniteTableColumnApi;
  api: InfiniteTableApi<T>;
  dataSourceApi: DataSourceApi<T>;
}

export interface EventProps<T> {
  onFocusWithin?: (event: FocusEvent<HTMLDivElement>) => void;
  onBlurWithin?: (event: FocusEvent<HTMLDivElement>) => void;
  onCellClick?: (context: InfiniteTableCellEventContext<T>, event: MouseEvent) => void;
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
  onScrollStop?: (info: ScrollStopInfo) => void;
  onScrollToTop?: () => void;
  onScrollToBottom?: () => void;
  onRenderRangeChange?: (range: RenderRange) => void;
  /** A change scrolls to the top, as another sort, filter or grouping does. */
  scrollTopKey?: string | number;
}
