import type { DataSourceDataParams, HostValue } from '../../core/index.ts';

/** Gives the cursor of the page after the rows at hand. */
export type DataSourceLivePaginationCursorFn<T> = (params: {
  array: T[];
  lastItem: T | null;
  length: number;
}) => HostValue;

/** The props for rows that come page by page. */
export interface PaginationProps<T> {
  /**
   * Asks for more rows whenever the last one is in view. A `data` function is called for the next page, and its rows
   * are appended. With other `data`, answer `onDataParamsChange` by passing a longer array. A reply may name the next
   * `livePaginationCursor`. Rows whose keys are already there are skipped, and a null cursor or an empty page ends the
   * list. A new function, a new `refetchKey`, or a sort or filter that is left to the function starts again from the
   * first page.
   * @default false
   */
  livePagination?: boolean;
  /**
   * The cursor of the next page, unless the last reply has one.
   * @default the last row's primary key
   */
  livePaginationCursor?: string | number | null | DataSourceLivePaginationCursorFn<T>;
  /** Called with the cursor of the page that is wanted next. */
  onLivePaginationCursorChange?: (cursor: HostValue) => void;
  /**
   * Called after the first render, and when the sort, filters, groups, pivot or cursor change. A change of any but the
   * cursor clears the cursor.
   */
  onDataParamsChange?: (params: DataSourceDataParams<T>) => void;
}

declare module '../../core/types/extensions.ts' {
  interface FlatSourcePropsExtension<T> extends PaginationProps<T> {}
  interface RemoteDataExtension {
    /** Under `livePagination`, the cursor of the next page, or null after the last. */
    livePaginationCursor?: unknown;
  }
  interface DataParamsExtension<T> {
    /** The cursor of the page that is wanted, or undefined for the first. */
    livePaginationCursor?: unknown;
    /** For `onDataParamsChange`: which members differ from the last call. */
    changes?: Partial<Record<keyof DataSourceDataParams<T>, true>>;
  }
}
