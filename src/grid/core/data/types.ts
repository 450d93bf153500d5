import type { ReactNode } from 'react';
import type { GroupOrdering, Path, Row, RowChange } from '../../../engine/index.ts';
import type { CellSelectionProps } from '../../features/cell-selection/types.ts';
import type { DisabledRowsApi, DisabledRowsProps } from '../../features/disabled-rows/types.ts';
import type { DataSourcePropFilterValue, FilteringProps } from '../../features/filtering/types.ts';
import type {
  DataSourceGroupBy,
  DataSourcePropAggregationReducers,
  GroupingProps,
  GroupRowsStateObject,
} from '../../features/grouping/types.ts';
import type { PaginationProps } from '../../features/pagination/types.ts';
import type { DataSourcePivotBy, PivotColumns, PivotingProps } from '../../features/pivoting/types.ts';
import type { RowSelectionProps, TreeSelectionProps } from '../../features/row-selection/types.ts';
import type { DataSourceSortInfo, SortingProps } from '../../features/sorting/types.ts';
import type { TreeApi, TreeDataApi, TreeProps } from '../../features/tree/types.ts';

/** What a `data` function is asked for. */
export interface DataSourceDataParams<T> {
  sortInfo?: DataSourceSortInfo<T>;
  /** Without the filters that are disabled or have nothing typed. */
  filterValue?: DataSourcePropFilterValue<T>;
  groupBy?: DataSourceGroupBy<T>[];
  pivotBy?: DataSourcePivotBy<T>[];
  aggregationReducers?: DataSourcePropAggregationReducers<T>;
  groupRowsState?: GroupRowsStateObject;
  /** Lazy loading: the group whose children are wanted. Empty for the top level. */
  groupKeys?: Path;
  /** Lazy loading: how the wanted groups are ordered, by key unless an item names an aggregate. */
  groupOrder?: Pick<GroupOrdering, 'dir' | 'aggregate' | 'pivotKeys'>[];
  lazyLoadStartIndex?: number;
  lazyLoadBatchSize?: number;
  livePaginationCursor?: unknown;
  /** For `onDataParamsChange`: which of these differ from the last call. */
  changes?: Partial<Record<keyof DataSourceDataParams<T>, true>>;
  /** In a detail grid, the row that it belongs to. */
  masterRowInfo?: Row<any>;
  refetchKey?: unknown;
  /** Aborted when the reply is no longer wanted. */
  signal?: AbortSignal;
}

/** A group in a lazily loaded reply. */
export interface DataSourceRemoteGroup<T> {
  keys: Path;
  data: Partial<T>;
  aggregations?: Record<string, unknown>;
  pivot?: unknown;
  /** The group's children, sent ahead of their request. */
  dataset?: DataSourceRemoteData<T>;
}

/** A reply that says more than its rows. */
export interface DataSourceRemoteData<T> {
  data: readonly T[] | readonly DataSourceRemoteGroup<T>[];
  totalCount?: number;
  totalCountUnfiltered?: number;
  /** Keep a group's children when it is collapsed. */
  cache?: boolean;
  /** Other names for the keys `totals` and `values` in `pivot`. */
  mappings?: { totals: string; values: string };
  /** The grand totals, by reducer id. */
  aggregations?: Record<string, unknown>;
  pivot?: unknown;
}

type Reply<T> = readonly T[] | DataSourceRemoteData<T>;

/** The rows, a promise of them, or a function that gives either. */
export type DataSourceData<T> =
  | Reply<T>
  | PromiseLike<Reply<T>>
  | ((params: DataSourceDataParams<T>) => Reply<T> | PromiseLike<Reply<T>>);

/** The work that can be left to the `data` function. */
export type RemoteWork = 'sortInfo' | 'filterValue' | 'groupBy' | 'pivotBy';

interface SourceProps<T>
  extends SortingProps<T>, FilteringProps<T>, CellSelectionProps, DisabledRowsProps<T> {
  /** A new reference loads again. Rows with the same keys keep their place, selection and editor. */
  data: DataSourceData<T>;
  /** The field, or function, that gives each row its unique key. */
  primaryKey: (keyof T & string) | ((data: T) => unknown);
  /** Any nodes, with the grid at any depth, or a function of the generated pivot columns. */
  children?: ReactNode | ((pivot: PivotColumns<T>) => ReactNode);
  /** The locale that orders text and writes copied numbers. By default the browser's. */
  locale?: string;
  /** Shows the load mask. */
  loading?: boolean;
  /** A change calls the `data` function again. */
  refetchKey?: unknown;
  /** What a change of each kind does: true calls `data` again and leaves the work to it. */
  shouldReloadData?: boolean | Partial<Record<RemoteWork, boolean>>;
  /** How long writes are gathered, in milliseconds. By default, until the next frame. */
  batchOperationDelay?: number;
  /** Called once, after the first render. */
  onReady?: (dataSourceApi: DataSourceApi<T>) => void;
  /** Called with all rows after they load or are written to. */
  onDataArrayChange?: (dataArray: T[]) => void;
  /** Called after each batch of writes, with what happened to each primary key. */
  onDataMutations?: (info: {
    dataArray: T[];
    primaryKeyField: keyof T | undefined;
    mutations: Map<any, RowChange<T>[]>;
  }) => void;
  /** Accepted for programs written for Infinite Table. It is not needed. */
  debugId?: string;
}

/** The props of `DataSource`. */
export interface DataSourceProps<T>
  extends SourceProps<T>, GroupingProps<T>, PivotingProps<T>, RowSelectionProps, PaginationProps<T> {
  /** Asks `data` for the rows in view only, `batchSize` at a time, or for a whole group at a time without it. */
  lazyLoad?: boolean | { batchSize?: number };
}

/** The props of `TreeDataSource`. */
export interface TreeDataSourceProps<T>
  extends SourceProps<T>, TreeProps<T>, TreeSelectionProps<T>, Pick<RowSelectionProps, 'selectionMode'> {}

export type AnySourceProps<T> = DataSourceProps<T> & TreeDataSourceProps<T>;

/** Options of every write. */
export interface WriteOptions {
  /** Applies the pending writes now, not at the next frame. */
  flush?: boolean;
}

/** Where new rows go. In a tree, `start` and `end` are within the children of `nodePath`. */
export interface InsertOptions extends WriteOptions {
  position: 'start' | 'end' | 'before' | 'after';
  primaryKey?: unknown;
  nodePath?: Path;
}

/** Reads give null (an index: -1) when there is no such row. They see every write made so far. */
export interface DataReadApi<T> {
  /** The displayed rows. Past 10,000, each is made when it is read. */
  getRowInfoArray(): Row<T>[];
  getRowInfoByIndex(index: number): Row<T> | null;
  getRowInfoByPrimaryKey(primaryKey: unknown): Row<T> | null;
  /** Finds rows that are filtered out too. */
  getDataByPrimaryKey(primaryKey: unknown): T | null;
  getIndexByPrimaryKey(primaryKey: unknown): number;
  getPrimaryKeyByIndex(index: number): any;
  /** All rows, in source order. */
  getOriginalDataArray(): T[];
  /** The leaves that pass the filters, in display order, as if every group were open. */
  getFilteredDataArray(): T[];
  /** A group by its keys, whether or not it is on display. */
  getGroupRowInfo(groupKeys: Path): Row<T> | null;
  /** The aggregate of all rows that pass the filters, or of those under `pivotKeys`. */
  getTotal(reducerId: string, pivotKeys?: Path): unknown;
  /** Resolves when sorting, filtering and grouping have finished, so that reads no longer have to finish them. */
  whenSettled(): Promise<void>;
  /** Tells of every changed row, on display or not, whether by a write or by new `data`. Gives a function that stops it. */
  subscribeToRowChanges(listener: (changes: RowChange<T>[]) => void): () => void;
}

/** Writes within one frame share one render and one promise. It gives false if any was refused; the grid shows why. */
export interface DataWriteApi<T> {
  /** Merges the given fields into the row that has the same primary key. */
  updateData(data: Partial<T>, options?: WriteOptions): Promise<boolean>;
  updateDataArray(data: readonly Partial<T>[], options?: WriteOptions): Promise<boolean>;
  insertData(data: T, options: InsertOptions): Promise<boolean>;
  insertDataArray(data: readonly T[], options: InsertOptions): Promise<boolean>;
  addData(data: T, options?: WriteOptions): Promise<boolean>;
  addDataArray(data: readonly T[], options?: WriteOptions): Promise<boolean>;
  removeData(data: Partial<T>, options?: WriteOptions): Promise<boolean>;
  removeDataArray(data: readonly Partial<T>[], options?: WriteOptions): Promise<boolean>;
  removeDataByPrimaryKey(primaryKey: unknown, options?: WriteOptions): Promise<boolean>;
  removeDataArrayByPrimaryKeys(primaryKeys: readonly unknown[], options?: WriteOptions): Promise<boolean>;
  /** Drops the pending writes too. */
  replaceAllData(data: readonly T[], options?: WriteOptions): Promise<boolean>;
  clearAllData(options?: WriteOptions): Promise<boolean>;
}

/** Reads and changes a data source. */
export interface DataSourceApi<T> extends DataReadApi<T>, DataWriteApi<T>, TreeDataApi<T>, DisabledRowsApi {
  treeApi: TreeApi;
}

/** What `useDataSourceState` selects from. */
export interface DataSourceState<T> {
  /** The displayed rows. */
  dataArray: Row<T>[];
  originalDataArray: T[];
  /** The number of leaves that pass the filters. */
  filteredCount: number;
  unfilteredCount: number;
  loading: boolean;
  sortInfo: DataSourceSortInfo<T>;
  filterValue: DataSourcePropFilterValue<T> | undefined;
  groupBy: DataSourceGroupBy<T>[];
  pivotBy: DataSourcePivotBy<T>[] | undefined;
  aggregationReducers: DataSourcePropAggregationReducers<T> | undefined;
}
