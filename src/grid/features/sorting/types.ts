import type { ReactNode } from 'react';
import type {
  HeaderRenderer,
  HostValue,
  InfiniteTableApi,
  InfiniteTableColumnApi,
  InfiniteTableComputedColumn,
  TableCorePick,
} from '../../core/index.ts';
import type { SortingStrings } from './strings.ts';

/** One key of a sort. */
export interface DataSourceSingleSortInfo<T> {
  /** 1 is ascending, and -1 is descending. */
  dir: 1 | -1;
  /** The single group column lists all its fields. */
  field?: keyof T | (keyof T)[];
  /** The column to sort by, which needs no field. */
  id?: string;
  /** `string`, `number`, `date`, `boolean` or a key of `sortTypes`. By default the column's. */
  type?: string | string[];
  /** Sorts numbers by their size, whatever their sign. It stays when the user turns the direction around. */
  absolute?: boolean;
  /** Computes the value, in place of the field or the column's getter. */
  valueGetter?: (params: { data: T; field?: keyof T }) => HostValue;
}

/**
 * An item, or null, sorts by one column at a time. An array, even an empty one, allows several.
 *
 * Blanks are last both ways, and values of the wrong type come just before them. Numbers sort as numbers even in a
 * column with no type, text sorts by the `locale`, and ties keep their source order.
 */
export type DataSourceSortInfo<T> = DataSourceSingleSortInfo<T> | DataSourceSingleSortInfo<T>[] | null;

export interface SortingProps<T> {
  /** When controlled, sorting is left to the host unless `shouldReloadData.sortInfo` is false. */
  sortInfo?: DataSourceSortInfo<T>;
  /** The initial sort, when `sortInfo` is not given. */
  defaultSortInfo?: DataSourceSortInfo<T>;
  /** Called with the form that was given: an item or null, or an array. */
  onSortInfoChange?: (sortInfo: HostValue) => void;
  /** Sorts the rows in place of the grid. */
  sortFunction?: (sortInfo: DataSourceSingleSortInfo<T>[], rows: T[]) => T[];
  /** The older form of `shouldReloadData.sortInfo`. */
  sortMode?: 'local' | 'remote';
}

/** What a plain click on a header does to a sort by several columns. With `replace`, Ctrl, Cmd or Shift appends. */
export type InfiniteTablePropMultiSortBehavior = 'replace' | 'append';

export interface SortingTableProps<T> {
  /**
   * Whether the user can sort by the columns that do not say.
   * @default true
   */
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
  /**
   * What a plain click on a header does to a sort by several columns.
   * @default 'replace'
   */
  multiSortBehavior?: InfiniteTablePropMultiSortBehavior;
  /** `alwaysReserveSpaceForSortIcon`, which is true by default, keeps a header from shifting when it is sorted. */
  headerOptions?: { alwaysReserveSpaceForSortIcon?: boolean };
}

export interface SortingApi {
  /** Sorts by a column. Null removes it from the sort. */
  setSortingForColumn(columnId: string, dir: 1 | -1 | null): void;
  /** Returns a column's direction, or null if it is not sorted. */
  getSortingForColumn(columnId: string): 1 | -1 | null;
  /** Goes from ascending to descending to none. */
  toggleSortingForColumn(columnId: string, options?: ToggleSortOptions): void;
}

/** Options of a toggle. */
export interface ToggleSortOptions {
  /** Overrides the prop of the same name. */
  multiSortBehavior?: InfiniteTablePropMultiSortBehavior;
}

/** Sorts by one column. */
export interface SortingColumnApi {
  /** Null removes the column from the sort. */
  setSort(dir: 1 | -1 | null): void;
  /** Goes from ascending to descending to none. */
  toggleSort(options?: ToggleSortOptions): void;
  /** Removes the column from the sort. */
  clearSort(): void;
  /** Returns the column's direction, or null if it is not sorted. */
  getSortDir(): 1 | -1 | null;
  /** Returns whether the user can sort by the column. */
  isSortable(): boolean;
}

/** The sort, as a `data` function and `useDataSourceState` see it. */
export interface SortingDataParams<T> {
  /** The current sort, or null if there is none. */
  sortInfo?: DataSourceSortInfo<T>;
}

declare module '../../core/types/extensions.ts' {
  interface SourcePropsExtension<T> extends SortingProps<T> {}
  interface DataParamsExtension<T> extends SortingDataParams<T> {}
  interface SourceStateExtension<T> extends Required<SortingDataParams<T>> {}
  interface RemoteWorkOptions {
    /** Leaves sorting to the `data` function. */
    sortInfo?: boolean;
  }
  interface TablePropsExtension<T> extends SortingTableProps<T> {}
  interface TableApiExtension<T> extends SortingApi {}
  interface InfiniteTableColumnApi extends SortingColumnApi {}
  interface ColumnExtension<T> {
    /** Whether the user can sort by the column. It overrides `columnDefaultSortable`. */
    defaultSortable?: boolean;
    /** Renders the header's sort icon. */
    renderSortIcon?: HeaderRenderer<T>;
  }
  interface ComputedColumnExtension<T> {
    /** The item of the sort that belongs to the column. */
    computedSortInfo: DataSourceSingleSortInfo<T> | null;
    /** Whether the column is sorted either way. */
    computedSorted: boolean;
    /** Whether the column is sorted ascending. */
    computedSortedAsc: boolean;
    /** Whether the column is sorted descending. */
    computedSortedDesc: boolean;
    /** The position among the sorted columns, from 1, when there are several. */
    sortRank?: number;
  }
  interface HeaderPartsExtension {
    /** The arrow that shows the direction. */
    sortIcon?: ReactNode;
  }
  interface HeaderStyleParamsExtension<T> {
    /** The item of the sort that belongs to the column. */
    columnSortInfo: DataSourceSingleSortInfo<T> | null;
  }
  interface HeaderContextExtension {
    /** The older name of `renderBag.sortIcon`. */
    sortTool: ReactNode;
  }
  interface StringsExtension extends SortingStrings {}
}

/** What this feature uses of the table. */
export type SortingCore<T> = TableCorePick<T, 'props' | 'strings' | 'apis' | 'data' | 'columns'>;
