import type { ReactNode } from 'react';
import type { GroupOrdering, Path, Row, RowChange } from '../../../engine/index.ts';
import type {
  DataParamsExtension,
  FlatSourcePropsExtension,
  RemoteDataExtension,
  RemoteWorkOptions,
  SourceApiExtension,
  SourceChildParams,
  SourcePropsExtension,
  SourceStateExtension,
  TreeSourcePropsExtension,
} from './extensions.ts';
import type { HostValue, MaybePromise } from './values.ts';

/** What a `data` function is asked for. */
export interface DataSourceDataParams<T> extends DataParamsExtension<T> {
  /** Under `lazyLoad`, the group whose children are wanted. It is empty for the top level. */
  groupKeys?: Path;
  /** Under `lazyLoad`, how the wanted groups are ordered: by key, unless an item names an aggregate. */
  groupOrder?: Pick<GroupOrdering, 'dir' | 'aggregate' | 'pivotKeys' | 'absolute'>[];
  /** Under `lazyLoad`, what the request uses of `absolute`, `groupFilters`, `showAs` and `weightedAvg`, if anything. */
  requires?: readonly string[];
  /** Under `lazyLoad` with a batch size, the position of the first row that is wanted. */
  lazyLoadStartIndex?: number;
  /** Under `lazyLoad` with a batch size, how many rows are wanted. */
  lazyLoadBatchSize?: number;
  /** Under `lazyLoad`, the `cursor` of the reply that ended just before these rows, if it had one. */
  cursor?: string;
  /** Under `lazyLoad`, `'later'` lets a reply have `countsPending`. Only after such a reply, `'only'` asks for its counts. */
  counts?: 'later' | 'only';
  /** The prop of the same name. */
  refetchKey?: unknown;
  /** Aborted when the reply is no longer wanted. */
  signal?: AbortSignal;
}

/** A group in a lazily loaded reply. */
export interface DataSourceRemoteGroup<T> {
  /** The keys of the group and of those above it, outermost first. */
  keys: Path;
  /** The values that the group's row shows. */
  data: Partial<T>;
  /** The group's aggregates, by reducer id. */
  aggregations?: Record<string, unknown>;
  /**
   * The group's aggregates under each pivot key. Its form is `{ totals, values: { [key]: { totals, values? } } }`.
   */
  pivot?: unknown;
  /** The number of rows beneath the group. */
  leafCount?: number;
  /** The group's children, sent ahead of their request. */
  dataset?: DataSourceRemoteData<T>;
}

/** A reply that says more than its rows. */
export interface DataSourceRemoteData<T> extends RemoteDataExtension {
  /** The rows, or the groups of one level. */
  data: readonly T[] | readonly DataSourceRemoteGroup<T>[];
  /** How many rows the server has for this request. The grid's row count follows the latest reply. */
  totalCount?: number;
  /**
   * Whether `totalCount` is only the number of rows known so far. The grid then asks for the counts and totals apart.
   * If that request fails, the rows stay and a message says why.
   */
  countsPending?: boolean;
  /** Whatever lets the server find the next rows by key. It comes back in the request for those. */
  cursor?: string;
  /** How many rows the server has before filtering. */
  totalCountUnfiltered?: number;
  /** Whether to keep a group's children when it is collapsed. */
  cache?: boolean;
  /** Those of the request's `requires` that the server has carried out. If one is missing, the reply is refused. */
  supports?: readonly string[];
  /** Other names for the keys `totals` and `values` in `pivot`. */
  mappings?: { totals: string; values: string };
  /** The grand totals, by reducer id. */
  aggregations?: Record<string, unknown>;
  /** The grand totals under each pivot key. */
  pivot?: unknown;
}

/** Rows, or a reply that holds them, now or later. */
type Reply<T> = MaybePromise<readonly T[] | DataSourceRemoteData<T>>;

/** The rows, a promise of them, or a function that returns either. */
export type DataSourceData<T> = Reply<T> | ((params: DataSourceDataParams<T>) => Reply<T>);

interface SourceProps<T> extends SourcePropsExtension<T> {
  /**
   * The rows. A new reference loads them again. Rows with the same keys keep their place, selection and editor. The
   * reply to an older request is dropped, and a failure shows its message with a button to retry.
   */
  data: DataSourceData<T>;
  /**
   * The field, or the function, that gives each row its unique key. A missing or repeated key is reported, and its
   * rows stay on display. In development, a field that no row has gets a warning in the console. A write by a repeated
   * key reaches one of its rows.
   */
  primaryKey: (keyof T & string) | ((data: T) => unknown);
  /**
   * Any nodes, with the grid at any depth, or a function of the source's state. The function needs no grid, and is
   * called again when something that it has read changes.
   */
  children?: ReactNode | ((state: DataSourceChildState<T>) => ReactNode);
  /**
   * The locale that orders text and writes copied numbers.
   * @default the browser's locale
   */
  locale?: string;
  /** Ascending comparators by name, for values that are not blank. They replace built-in ones of the same name. */
  sortTypes?: Record<string, (a: HostValue, b: HostValue) => number>;
  /**
   * Shows the load mask.
   * @default false
   */
  loading?: boolean;
  /** When this value changes, the `data` function is called again. */
  refetchKey?: unknown;
  /** What a change of each kind does: true calls `data` again and leaves the work to it. */
  shouldReloadData?: boolean | RemoteWorkOptions;
  /**
   * How long writes are gathered, in milliseconds.
   * @default until the next frame
   */
  batchOperationDelay?: number;
  /** Called once, after the first render. */
  onReady?: (dataSourceApi: DataSourceApi<T>) => void;
  /** Called with all rows after they load or are written to. */
  onDataArrayChange?: (dataArray: T[]) => void;
  /** Called after each batch of writes, with what happened to each primary key. */
  onDataMutations?: (info: {
    dataArray: T[];
    primaryKeyField: keyof T | undefined;
    mutations: Map<HostValue, RowChange<T>[]>;
  }) => void;
  /** Accepted for programs written for Infinite Table. It is not needed. */
  debugId?: string;
}

/**
 * The props of `DataSource`.
 *
 * Props take effect when React commits them, so a render that never commits changes nothing. Your effects already see
 * the new props through the API, and the rows follow in a second render before the browser paints. That render is
 * synchronous: a cell renderer that suspends shows its nearest fallback even during a transition, and an effect that
 * reads the grid's elements should wait for the next animation frame.
 */
export interface DataSourceProps<T> extends SourceProps<T>, FlatSourcePropsExtension<T> {
  /**
   * Asks `data` for the rows in view only: `batchSize` at a time, or a whole group at a time without it. Rows load
   * once scrolling has stopped for `scrollStopDelay`. The grid keeps 20,000 rows besides those in view.
   * @default false
   */
  lazyLoad?: boolean | { batchSize?: number };
}

/**
 * The props of `TreeDataSource`. Sorting orders siblings, and a filter keeps the ancestors of a match. A tree shows
 * 500 levels at most. A deeper one, or a cycle, is reported.
 */
export interface TreeDataSourceProps<T> extends SourceProps<T>, TreeSourcePropsExtension<T> {}

/** The props of either kind of data source. */
export type AnySourceProps<T> = DataSourceProps<T> & TreeDataSourceProps<T>;

/** Options of every write. */
export interface WriteOptions {
  /**
   * Applies the pending writes now, not at the next frame.
   * @default false
   */
  flush?: boolean;
}

/** Where new rows go. */
export interface InsertOptions extends WriteOptions {
  /** At an end, or beside the row that is named. In a tree, `start` and `end` are among that node's children. */
  position: 'start' | 'end' | 'before' | 'after';
  /** The row that `position` refers to. */
  primaryKey?: unknown;
  /** The tree node that `position` refers to. */
  nodePath?: Path;
}

/** Reads see every write made so far. They return null, or the index -1, when there is no such row. */
export interface DataReadApi<T> {
  /** Returns the displayed rows. Past 10,000, each is made when it is read. */
  getRowInfoArray(): Row<T>[];
  /** Returns the displayed row at a position. */
  getRowInfoByIndex(index: number): Row<T> | null;
  /** Returns a displayed row. */
  getRowInfoByPrimaryKey(primaryKey: unknown): Row<T> | null;
  /** Returns a row's data, even if the row is filtered out. */
  getDataByPrimaryKey(primaryKey: unknown): T | null;
  /** Returns the position of a displayed row. */
  getIndexByPrimaryKey(primaryKey: unknown): number;
  /** Returns the primary key of the row at a position, or undefined. */
  getPrimaryKeyByIndex(index: number): HostValue;
  /** Returns all rows, in source order. */
  getOriginalDataArray(): T[];
  /** Returns the leaves that pass the filters, in display order, as if every group were open. */
  getFilteredDataArray(): T[];
  /** Returns a group by its keys, whether or not it is on display. */
  getGroupRowInfo(groupKeys: Path): Row<T> | null;
  /** Returns the aggregate of all rows that pass the filters, or of those under `pivotKeys`. */
  getTotal(reducerId: string, pivotKeys?: Path): unknown;
  /** Resolves when sorting, filtering and grouping have finished, so that reads no longer have to finish them. */
  whenSettled(): Promise<void>;
  /**
   * Calls a `data` function again. Under `lazyLoad`, unlike a new `refetchKey`, it shows no placeholders: the rows stay
   * until the new ones and their totals have arrived.
   */
  revalidate(): void;
  /**
   * Reports every row that a write or new `data` changes, on display or not. Under `lazyLoad` it reports, as updates, the loaded
   * rows that a new `refetchKey` or `revalidate` brings back changed. Returns an unsubscribe function.
   */
  subscribeToRowChanges(listener: (changes: RowChange<T>[]) => void): () => void;
  /**
   * For a list that `subscribeToRowChanges` reported, returns the new `data` that caused it. It returns undefined for a
   * write, and for a tree or a lazy source.
   */
  getDataThatCaused(changes: RowChange<T>[]): readonly T[] | undefined;
}

/**
 * The writes of one frame share one render and one promise. It resolves to false if any of them was refused, and the
 * grid shows why.
 */
export interface DataWriteApi<T> {
  /** Merges the given fields into the row that has the same primary key. */
  updateData(data: Partial<T>, options?: WriteOptions): Promise<boolean>;
  /** Updates several rows, as `updateData` does. */
  updateDataArray(data: readonly Partial<T>[], options?: WriteOptions): Promise<boolean>;
  /** Inserts a row at a position. */
  insertData(data: T, options: InsertOptions): Promise<boolean>;
  /** Inserts rows at a position. */
  insertDataArray(data: readonly T[], options: InsertOptions): Promise<boolean>;
  /** Appends a row. */
  addData(data: T, options?: WriteOptions): Promise<boolean>;
  /** Appends rows. */
  addDataArray(data: readonly T[], options?: WriteOptions): Promise<boolean>;
  /** Updates the rows whose keys are there when the write is applied, and appends the others. */
  upsertDataArray(data: readonly T[], options?: WriteOptions): Promise<boolean>;
  /** Removes the row that has the same primary key. */
  removeData(data: Partial<T>, options?: WriteOptions): Promise<boolean>;
  /** Removes the rows that have the same primary keys. */
  removeDataArray(data: readonly Partial<T>[], options?: WriteOptions): Promise<boolean>;
  /** Removes a row. */
  removeDataByPrimaryKey(primaryKey: unknown, options?: WriteOptions): Promise<boolean>;
  /** Removes rows. */
  removeDataArrayByPrimaryKeys(primaryKeys: readonly unknown[], options?: WriteOptions): Promise<boolean>;
  /** Replaces all rows, and drops the pending writes. */
  replaceAllData(data: readonly T[], options?: WriteOptions): Promise<boolean>;
  /** Removes all rows, and drops the pending writes. */
  clearAllData(options?: WriteOptions): Promise<boolean>;
  /** Applies and shows the pending writes now. Writes that were made while rows load still wait for those rows. */
  flush(): void;
}

/**
 * Reads and changes a data source.
 *
 * Writes within one frame, or within `batchOperationDelay`, share a render and a promise. A write that cannot apply,
 * such as an update of an unknown key, makes the promise give false and shows why, and the rest of its batch applies.
 * Writes that are made while rows load, or while `data` is undefined, wait for the rows.
 *
 * A read of the displayed rows finishes any sorting or filtering that it needs. On large data, await `whenSettled()`
 * first to avoid a pause.
 */
export interface DataSourceApi<T> extends DataReadApi<T>, DataWriteApi<T>, SourceApiExtension<T> {}

/** The part of a data source's state that needs no feature. */
export interface CoreSourceState<T> {
  /** The displayed rows. */
  dataArray: Row<T>[];
  /** All rows, in source order. */
  originalDataArray: T[];
  /** The number of leaves that pass the filters. */
  filteredCount: number;
  /** The number of leaves before filtering, as the server gave it if it did. */
  unfilteredCount: number;
  /** Under `lazyLoad`, whether rows have come ahead of their counts and totals. The two counts are out of date meanwhile. */
  counting: boolean;
  /** Whether rows are loading, or the `loading` prop says so. */
  loading: boolean;
}

/** What `useDataSourceState` selects from. */
export interface DataSourceState<T> extends CoreSourceState<T>, SourceStateExtension<T> {}

/** What a function child of a data source gets. It is called again when a member that it has read changes. */
export interface DataSourceChildState<T> extends DataSourceState<T>, SourceChildParams<T> {}
