import { Emitter, Memo, Revision } from '../../../base/index.ts';
import {
  createLocalSource,
  type Expansion,
  type LazySource,
  type LocalSource,
  type Query,
  type Row,
  type RowChange,
  type SourceOptions,
} from '../../../engine/index.ts';
import {
  orderFeatures,
  pickDependencies,
  type ColumnDefinition,
  type ColumnDefinitions,
  type Feature,
  type Hierarchy,
  type SourceCore,
  type SourcePart,
} from '../contract/index.ts';
import { createControl } from '../host/controlled.ts';
import type {
  AnySourceProps,
  DataParamsExtension,
  DataSourceApi,
  DataSourceState,
  RemoteWorkOptions,
  RowLocator,
  SourceChildParams,
} from '../types/index.ts';
import { createSourceApi } from './api.ts';
import { getLazySourceFactory } from './lazy-engine.ts';
import { Loader } from './loader.ts';
import { createSourceState } from './state.ts';
import { Writes } from './writes.ts';

const EMPTY_QUERY = { filters: [], sort: [], groupBy: [], aggregates: {} };
const ALL_EXPANDED: Expansion<unknown> = { expandedByDefault: true, exceptPaths: [] };

/**
 * A data source without React. It turns committed props, its features' state and the table's columns into the inputs
 * of the engine, and passes them on at once whenever one changes. That starts no work: `rows.refresh()` does.
 */
export class SourceModel<T> implements SourceCore<T> {
  props: AnySourceProps<T>;
  /** What the place of the data source in the page adds to each request. */
  scopeParams: DataParamsExtension<T> | undefined;
  rows: LocalSource<T> | LazySource<T>;
  query: Query<T> = EMPTY_QUERY;
  columns: ColumnDefinitions<T> = new Map();
  epoch = 0;
  isMounted = false;
  /** Until React first commits the data source, only the render that made it can reach it. */
  isCommitted = false;

  readonly changes = new Revision();
  readonly rowChanges = new Emitter<[RowChange<T>[]]>();
  /** The new rows that a list of changes came from, unless it came from a write. */
  readonly loadedRowsByChanges = new WeakMap<RowChange<T>[], readonly T[]>();
  readonly control = createControl<AnySourceProps<T>>(this);
  readonly writes = new Writes<T>(this);
  readonly requests = new Loader<T>(this);
  readonly features: readonly Feature[];
  readonly partsByFeature = new Map<Feature, unknown>();
  readonly parts: SourcePart<T>[] = [];
  readonly api: DataSourceApi<T>;

  private readonly hierarchy?: Hierarchy<T>;
  private readonly annotators: SourcePart<T>[];
  private readonly rowSource = new Memo<LocalSource<T> | LazySource<T>>();
  private readonly annotations = new Memo<void>();
  private readonly undeliveredChanges: RowChange<T>[][] = [];
  private areColumnsCommitted = false;
  private isPassingInputs = false;
  private hasCalledOnReady = false;

  constructor(props: AnySourceProps<T>, features: readonly Feature[], scopeParams?: DataParamsExtension<T>) {
    this.props = props;
    this.scopeParams = scopeParams;
    this.features = orderFeatures(features);
    for (const feature of this.features) {
      const part = feature.source?.(this, pickDependencies(feature, this.partsByFeature));
      this.partsByFeature.set(feature, part);
      if (part) this.parts.push(part);
    }
    this.hierarchy = this.parts.find((part) => part.hierarchy)?.hierarchy;
    this.annotators = this.parts.filter((part) => part.annotate);
    this.api = createSourceApi(this);
    this.rows = this.getRowSource();
    this.passInputs();
  }

  get isTree(): boolean {
    return this.hierarchy !== undefined;
  }

  get isLazy(): boolean {
    return !this.isTree && Boolean(this.props.lazyLoad);
  }

  get isGrouped(): boolean {
    return this.query.groupBy.length > 0;
  }

  get isLoading(): boolean {
    return (
      Boolean(this.props.loading) || this.requests.isLoading || (this.rows.busy && this.rows.count === 0)
    );
  }

  readonly getPrimaryKey = (data: Partial<T>): unknown => {
    const { primaryKey } = this.props;
    return typeof primaryKey === 'function' ? primaryKey(data as T) : data[primaryKey];
  };

  getChildren(data: T | undefined): T[] | undefined {
    return this.hierarchy?.getChildren(data);
  }

  findColumn({ id, field }: { id?: string; field?: unknown }): ColumnDefinition<T> | undefined {
    const named = id === undefined ? undefined : this.columns.get(id);
    if (named || field === undefined) return named;
    for (const column of this.columns.values()) {
      if (column.field === field && !column.generated) return column;
    }
    return undefined;
  }

  findRow({ rowIndex, primaryKey }: RowLocator): Row<T> | null {
    return rowIndex === undefined
      ? this.api.getRowInfoByPrimaryKey(primaryKey)
      : this.api.getRowInfoByIndex(rowIndex);
  }

  getProblems(): string[] {
    return [...this.rows.problems, ...this.parts.flatMap((part) => part.getProblems?.() ?? [])];
  }

  getState(): DataSourceState<T> {
    return createSourceState(this);
  }

  getChildParams(): SourceChildParams<T> {
    return Object.assign({}, ...this.parts.map((part) => part.getChildParams?.()));
  }

  isRemote(work: keyof RemoteWorkOptions, mode: 'local' | 'remote' | undefined): boolean | undefined {
    if (this.isLazy) return true;
    const { shouldReloadData } = this.props;
    const asked = typeof shouldReloadData === 'object' ? shouldReloadData[work] : shouldReloadData;
    return asked ?? (mode && mode === 'remote');
  }

  /** Takes the props that React is committing. It does not notify listeners, which React forbids at that point. */
  setProps(props: AnySourceProps<T>, scopeParams: DataParamsExtension<T> | undefined): void {
    this.scopeParams = scopeParams;
    if (props === this.props) return;
    this.props = props;
    this.epoch++;
    this.passInputs();
  }

  /** Takes the first props of a `DataSource`. A model that an earlier one left behind keeps its rows, and does not load again. */
  attach(props: AnySourceProps<T>, scopeParams: DataParamsExtension<T> | undefined): void {
    if (this.isCommitted) {
      this.requests.keepRowsThrough(() => this.setProps(props, scopeParams));
      this.hasCalledOnReady = false;
    }
    this.isCommitted = true;
  }

  /** Takes the columns of a table. It does not notify listeners. */
  setColumns(columns: ColumnDefinitions<T>): void {
    this.areColumnsCommitted = true;
    this.replaceColumns(columns);
  }

  /**
   * Takes the columns of a table's first render, so that a server's markup has its rows in the right order. They are
   * dropped if the data source mounts without that table.
   */
  setProvisionalColumns(columns: ColumnDefinitions<T>): void {
    this.replaceColumns(columns);
  }

  /** Works out the rows for a component's first render, if that render is also the data source's first. */
  prepareFirstRender(): void {
    if (!this.isCommitted) this.rows.refresh();
  }

  /** To be called when state has changed. */
  invalidate(): void {
    this.epoch++;
    // A lazy source sends its requests in a microtask, and React renders in one. React's must be queued first, so that
    // the table has moved to the rows that it now wants. The second notification is for those who read at once.
    this.changes.increment();
    this.passInputs();
    this.changes.increment();
  }

  mount(): () => void {
    if (!this.areColumnsCommitted && this.columns.size) this.replaceColumns(new Map());
    this.isMounted = true;
    this.rows.start();
    return () => {
      this.isMounted = false;
      // StrictMode mounts again at once, which should not cost a second request.
      queueMicrotask(() => {
        if (!this.isMounted) this.stop();
      });
    };
  }

  /** Runs after props, state or rows have changed. It starts the work that they need, and calls the host. */
  commit(): void {
    this.requests.commit();
    this.rows.refresh();
    this.deliverRowChanges();
    for (const part of this.parts) part.commit?.();
    this.writes.commit();
    if (this.hasCalledOnReady) return;
    this.hasCalledOnReady = true;
    this.props.onReady?.(this.api);
  }

  private stop(): void {
    this.writes.flush();
    this.requests.abort();
    this.rows.stop();
  }

  private replaceColumns(columns: ColumnDefinitions<T>): void {
    if (columns === this.columns) return;
    this.columns = columns;
    this.passInputs();
  }

  private passInputs(): void {
    this.isPassingInputs = true;
    try {
      const rows = this.getRowSource();
      this.rows = rows;
      this.query = this.buildQuery();
      rows.setQuery(this.query);
      rows.setExpansion(this.parts.map((part) => part.getExpansion?.()).find(Boolean) ?? ALL_EXPANDED);
      this.requests.feed(rows);
      const annotationInputs = this.annotators.flatMap((part) => part.getAnnotationInputs?.() ?? []);
      this.annotations.get(annotationInputs, () => rows.forgetRows());
    } finally {
      this.isPassingInputs = false;
    }
  }

  private buildQuery(): Query<T> {
    let query: Query<T> = { ...EMPTY_QUERY, locale: this.props.locale };
    for (const part of this.parts) query = part.extendQuery?.(query) ?? query;
    return query;
  }

  /** The engine's source, which is replaced when a prop that it was made with changes. */
  private getRowSource(): LocalSource<T> | LazySource<T> {
    const { primaryKey, lazyLoad } = this.props;
    const batchSize = typeof lazyLoad === 'object' ? lazyLoad.batchSize : undefined;
    const createLazySource = this.isLazy ? getLazySourceFactory() : undefined;
    const inputs = [
      typeof primaryKey === 'function' || primaryKey,
      this.isLazy,
      createLazySource,
      batchSize,
      ...(this.hierarchy?.getInputs() ?? []),
    ];
    return this.rowSource.get(inputs, (previous) => {
      const options = this.createEngineOptions();
      // Until the lazy engine has loaded, an empty local source stands in for it.
      const rows =
        createLazySource?.({ ...options, batchSize, load: (request) => this.requests.loadBlock(request) }) ??
        this.hierarchy?.createRowSource(options) ??
        createLocalSource(options);
      previous?.stop();
      if (this.isMounted) rows.start();
      return rows;
    });
  }

  private createEngineOptions(): SourceOptions<T> {
    const { primaryKey } = this.props;
    if (!primaryKey) {
      throw new Error(
        'The data source needs a primaryKey: the name of a field that is unique, or a function.',
      );
    }
    return {
      primaryKey: typeof primaryKey === 'function' ? this.getPrimaryKey : primaryKey,
      annotate: (row) => {
        for (const part of this.annotators) part.annotate?.(row);
      },
      onChange: this.changes.increment,
      wantsRowChanges: () => this.rowChanges.hasListeners,
      onRowChanges: (changes, loadedRows) => {
        if (loadedRows) this.loadedRowsByChanges.set(changes, loadedRows);
        this.undeliveredChanges.push(changes);
        // Inputs may be passed in a phase of React's commit in which listeners must not set state.
        if (this.isPassingInputs) queueMicrotask(() => this.deliverRowChanges());
        else this.deliverRowChanges();
      },
    };
  }

  private deliverRowChanges(): void {
    for (const changes of this.undeliveredChanges.splice(0)) {
      if (changes.length) this.rowChanges.emit(changes);
    }
  }
}
