import type { DataSourceDataParams } from '../../core/index.ts';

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
  /** Called with the cursor of the page that is wanted next. */
  onLivePaginationCursorChange?: (cursor: any) => void;
  /** Called after the first render, and when the sort, filters, groups, pivot or cursor change. */
  onDataParamsChange?: (params: DataSourceDataParams<T>) => void;
}

declare module '../../core/types/extensions.ts' {
  interface FlatSourcePropsExtension<T> extends PaginationProps<T> {}
  interface DataParamsExtension<T> {
    /** The cursor of the page that is wanted, or undefined for the first. */
    livePaginationCursor?: unknown;
    /** For `onDataParamsChange`: which members differ from the last call. */
    changes?: Partial<Record<keyof DataSourceDataParams<T>, true>>;
  }
}
