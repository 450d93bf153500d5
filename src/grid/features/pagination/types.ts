import type { DataSourceDataParams } from '../../core/data/types.ts';

/** Gives the cursor of the page after the rows at hand. */
export type DataSourceLivePaginationCursorFn<T> = (params: {
  array: T[];
  lastItem: T | null;
  length: number;
}) => any;

export interface PaginationProps<T> {
  /** Asks for more rows, through `onDataParamsChange`, whenever the last one is in view. */
  livePagination?: boolean;
  /** The cursor of the next page. By default the last row's primary key. */
  livePaginationCursor?: string | number | null | DataSourceLivePaginationCursorFn<T>;
  onLivePaginationCursorChange?: (cursor: any) => void;
  /** Called after the first render, and when the sort, filters, groups, pivot or cursor change. */
  onDataParamsChange?: (params: DataSourceDataParams<T>) => void;
}
