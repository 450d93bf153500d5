import type { InfiniteTableApi, InfiniteTableColumnApi } from '../../table/types.ts';
import type { InfiniteTableComputedColumn } from '../../core/columns/types.ts';

/** One key of a sort. */
export interface DataSourceSingleSortInfo<T> {
  dir: 1 | -1;
  /** The single group column lists all its fields. */
  field?: keyof T | (keyof T)[];
  /** The column to sort by, which needs no field. */
  id?: string;
  /** `string`, `number`, `date`, `boolean` or a key of `sortTypes`. By default the column's. */
  type?: string | string[];
  valueGetter?: (params: { data: T; field?: keyof T }) => any;
}

/** An item, or null, sorts by one column at a time. An array, even an empty one, allows several. */
export type DataSourceSortInfo<T> = DataSourceSingleSortInfo<T> | DataSourceSingleSortInfo<T>[] | null;

export interface SortingProps<T> {
  /** When controlled, sorting is left to the host unless `shouldReloadData.sortInfo` is false. */
  sortInfo?: DataSourceSortInfo<T>;
  defaultSortInfo?: DataSourceSortInfo<T>;
  /** Called with the form that was given: an item or null, or an array. */
  onSortInfoChange?: (sortInfo: any) => void;
  /** Ascending comparators by name, for values that are not blank. They replace built-ins of the same name. */
  sortTypes?: Record<string, (a: any, b: any) => number>;
  /** Sorts the rows in place of the grid. */
  sortFunction?: (sortInfo: DataSourceSingleSortInfo<T>[], rows: T[]) => T[];
  /** The older form of `shouldReloadData.sortInfo`. */
  sortMode?: 'local' | 'remote';
}

/** What a plain click on a header does to a sort by several columns. With `replace`, Ctrl, Cmd or Shift appends. */
export type InfiniteTablePropMultiSortBehavior = 'replace' | 'append';

export interface SortingTableProps<T> {
  columnDefaultSortable?: boolean;
  /** Has the last word on which columns sort. */
  sortable?:
    | boolean
    | ((params: {
        column: InfiniteTableComputedColumn<T>;
        columns: Map<string, InfiniteTableComputedColumn<T>>;
        api: InfiniteTableApi<T>;
        columnApi: InfiniteTableColumnApi;
      }) => boolean);
  multiSortBehavior?: InfiniteTablePropMultiSortBehavior;
  headerOptions?: { alwaysReserveSpaceForSortIcon?: boolean };
}

export interface SortingApi {
  setSortingForColumn(columnId: string, dir: 1 | -1 | null): void;
  getSortingForColumn(columnId: string): 1 | -1 | null;
  /** Goes from ascending to descending to none. */
  toggleSortingForColumn(
    columnId: string,
    options?: { multiSortBehavior?: InfiniteTablePropMultiSortBehavior },
  ): void;
}
