import type { ReadonlySignal } from '../../../base/index.ts';
import type {
  Expansion,
  LocalSource,
  Write,
  Query,
  Row,
  RowSource,
  SourceOptions,
} from '../../../engine/index.ts';
import type { Control } from '../host/controlled.ts';
import type {
  AnySourceProps,
  DataParamsExtension,
  DataSourceApi,
  DataSourceDataParams,
  DataSourceRemoteData,
  DataSourceState,
  RemoteWorkOptions,
  RowLocator,
  SourceApiExtension,
  SourceChildParams,
  SourceStateExtension,
  WriteOptions,
} from '../types/index.ts';
import type { ColumnDefinition, ColumnDefinitions } from './columns.ts';

/** The writes that wait for the next frame. */
export interface WriteQueue<T> {
  /** Why writes were refused, until `dismissRefusal` is called. */
  readonly refusal: string | undefined;
  dismissRefusal(): void;
  /** The promise is shared by the batch, and resolves to false if any of its writes is refused. */
  add(mutations: readonly Write<T>[], options?: WriteOptions): Promise<boolean>;
  /** Applies the pending writes for the sake of a read. The render and the promise still wait for the frame. */
  applyPending(): void;
  /** Applies the pending writes, renders them and resolves their promise. */
  flush(): void;
}

/** The requests that the `data` prop answers. */
export interface DataRequests<T> {
  readonly isLoading: boolean;
  /** Why there are no rows, if a request failed. */
  readonly error: string | undefined;
  readonly canRetry: boolean;
  /** The last reply that held rows. */
  readonly reply: DataSourceRemoteData<T> | undefined;
  /** How often the rows have been asked for from their start. */
  readonly loadCount: number;
  /** Goes up whenever the row source is given rows, or a lazy one is revalidated. */
  readonly generation: number;
  /** Calls the `data` function with further params, and appends those rows of its reply whose keys are new. */
  loadMore(params: DataParamsExtension<T>): void;
  retry(): void;
  /** Asks for the rows again, and keeps those at hand on show meanwhile. */
  revalidate(): void;
  /** Whether a server has sent rows, and their counts and totals are still on their way. */
  readonly isCounting: boolean;
  /** What the `data` function would be given now. */
  getParams(): DataSourceDataParams<T>;
  /** The meaning of each feature's `remoteWork`, by its name. */
  describeWork(): Record<string, unknown>;
}

/** What a feature may use of a data source. Reading a property never starts work. */
export interface SourceCore<T> {
  /** The props that React last committed. */
  readonly props: AnySourceProps<T>;
  readonly control: Control<AnySourceProps<T>>;
  /** The engine's rows. After a change of input they are the old ones until `rows.refresh()`, which each frame calls. */
  readonly rows: RowSource<T>;
  /** The query for the current props, state and columns. */
  readonly query: Query<T>;
  /** The table's columns, whose getters and types the query uses. */
  readonly columns: ColumnDefinitions<T>;
  readonly writes: WriteQueue<T>;
  readonly requests: DataRequests<T>;
  /** The public API, to hand to the host's callbacks. */
  readonly api: DataSourceApi<T>;
  /** Changes with the state and with the rows. */
  readonly changes: ReadonlySignal<number>;
  /** Changes with the props and with the state, but not with the rows. */
  readonly epoch: number;
  readonly isTree: boolean;
  readonly isLazy: boolean;
  /** Whether the query has levels of grouping. */
  readonly isGrouped: boolean;
  /** Whether the user is waiting for rows: a request is out, the host says so, or the first ones are being worked out. */
  readonly isLoading: boolean;
  readonly getPrimaryKey: (data: Partial<T>) => unknown;
  /** The children of a tree's node. Undefined for a leaf. */
  getChildren(data: T | undefined): T[] | undefined;
  /** The column with this id, or else the first of the host's that is bound to this field. */
  findColumn(name: { id?: string; field?: unknown }): ColumnDefinition<T> | undefined;
  /** A displayed row, with every write so far applied. */
  findRow(locator: RowLocator): Row<T> | null;
  /** Faults in the data, in callbacks or in props, each as a sentence. */
  getProblems(): string[];
  getState(): DataSourceState<T>;
  /**
   * Whether a kind of work is left to the `data` function, by `lazyLoad`, `shouldReloadData` or the work's own mode
   * prop. Undefined if none of them says.
   */
  isRemote(work: keyof RemoteWorkOptions, mode: 'local' | 'remote' | undefined): boolean | undefined;
}

/** Work that the `data` function can do in place of the engine. */
export interface RemoteWork {
  readonly name: keyof RemoteWorkOptions;
  /** What the work means, without the renderers and getters that come with its props. Compared by content. */
  describe(): unknown;
  /** If true, a change of meaning calls the `data` function again. */
  isRemote(): boolean;
}

/** Makes the rows a tree. */
export interface Hierarchy<T> {
  /** What the row source is made with. It is replaced when one of these changes. */
  getInputs(): unknown[];
  /** Undefined for a leaf. */
  getChildren(data: T | undefined): T[] | undefined;
  createRowSource(options: SourceOptions<T>): LocalSource<T>;
}

/** Fills in members of each row object as the engine makes it. */
export interface RowAnnotator<T> {
  annotate(row: Row<T>): void;
  /** What `annotate` depends on. The row objects are made again when one of these changes. */
  getAnnotationInputs(): unknown[];
}

/** The part of a feature that lives with a data source. Every member is optional. */
export interface SourcePart<T> extends Partial<RowAnnotator<T>> {
  /** Members of the public API. They replace those of the same name from the features that this one depends on. */
  readonly api?: Partial<SourceApiExtension<T>>;
  readonly remoteWork?: RemoteWork;
  /** One feature may fill this slot. */
  readonly hierarchy?: Hierarchy<T>;
  /** Adds to the query that the features which this one depends on have made. It must not run the host's functions. */
  extendQuery?(query: Query<T>): Query<T>;
  /** Which groups or nodes are open. One feature may answer. */
  getExpansion?(): Expansion<T> | undefined;
  /** The feature's part of what the `data` function is asked for. */
  getDataParams?(): DataParamsExtension<T>;
  /** The feature's part of what `useDataSourceState` selects from. */
  getState?(): Partial<SourceStateExtension<T>>;
  /** The feature's part of what a child function gets. Each value keeps its identity until it changes. */
  getChildParams?(): SourceChildParams<T>;
  /** Faults in the feature's props, each as a sentence for the user. */
  getProblems?(): string[];
  /** Runs after props or rows have changed, outside any render. It may call the host. */
  commit?(): void;
}
