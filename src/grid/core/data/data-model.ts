import {
  createLocalSource,
  type LazySource,
  type LocalSource,
  type Query,
  type Row,
  type RowChange,
  type RowSource,
  type SourceOptions,
} from '../../../engine/index.ts';
import type { ColumnDefinition } from '../columns/types.ts';
import { DisabledRows } from '../../features/disabled-rows/disabled-rows.ts';
import { filtersOf } from '../../features/filtering/query.ts';
import { GroupExpansion } from '../../features/grouping/expansion.ts';
import { aggregatesOf, groupLevelsOf, pivotLevelsOf } from '../../features/grouping/query.ts';
import type { DataSourceGroupBy } from '../../features/grouping/types.ts';
import { LivePagination } from '../../features/pagination/live-pagination.ts';
import { PivotColumnSource } from '../../features/pivoting/generate.ts';
import { Changes } from '../props/changes.ts';
import { ControlledProps } from '../props/controlled.ts';
import { Memo } from '../props/same.ts';
import { RowSelection } from '../../features/row-selection/row-selection.ts';
import { sortOf } from '../../features/sorting/query.ts';
import type { TreeModel } from '../../features/tree/tree-model.ts';
import { createDataSourceApi } from './api.ts';
import { lazyEngine } from './lazy-engine.ts';
import { Loader } from './loader.ts';
import type { AnySourceProps, DataSourceApi, RemoteWork } from './types.ts';
import { Writes } from './writes.ts';

const NO_GROUPS: never[] = [];

/** A data source without React: it turns props into a row source, and keeps that current. */
export class DataModel<T> {
  readonly changes = new Changes();
  readonly state: ControlledProps<AnySourceProps<T>>;
  /** Brought by `TreeDataSource`, so that an app without trees leaves their code out. */
  readonly tree?: TreeModel<T>;
  readonly loader: Loader<T>;
  readonly writes = new Writes<T>(this);
  readonly groups = new GroupExpansion<T>(this);
  readonly pivot = new PivotColumnSource<T>(this);
  readonly selection = new RowSelection<T>(this);
  readonly disabledRows = new DisabledRows<T>(this);
  readonly pagination = new LivePagination<T>(this);
  readonly api: DataSourceApi<T>;
  readonly rowListeners = new Set<(changes: RowChange<T>[]) => void>();
  /** Changes with the props and the state, but not with the rows. */
  epoch = 0;
  /** The grid's columns, whose getters and types the query uses. */
  columns: ReadonlyMap<string, ColumnDefinition<T>> = new Map();
  masterRowInfo?: Row<unknown>;
  query!: Query<T>;
  mounted = false;

  private source?: LocalSource<T> | LazySource<T>;
  private readonly sourceMemo = new Memo<LocalSource<T> | LazySource<T>>();
  private readonly annotations = new Memo<void>();
  private stale = true;
  private syncing = false;
  private undelivered: RowChange<T>[][] = [];
  private announced = false;

  constructor(props: AnySourceProps<T>, Tree?: typeof TreeModel) {
    this.tree = Tree && new Tree(this);
    this.state = new ControlledProps(props, () => this.invalidate());
    this.loader = new Loader(this);
    this.api = createDataSourceApi(this);
  }

  get props(): AnySourceProps<T> {
    return this.state.props;
  }

  get isTree(): boolean {
    return !!this.tree;
  }

  get isLazy(): boolean {
    return !this.isTree && !!this.props.lazyLoad;
  }

  get groupBy(): DataSourceGroupBy<T>[] {
    return this.state.get('groupBy') ?? NO_GROUPS;
  }

  /** The rows, for the latest props. */
  get rows(): RowSource<T> {
    if (this.stale) this.sync();
    return this.source!;
  }

  readonly keyOf = (data: Partial<T>): unknown => {
    const { primaryKey } = this.props;
    return typeof primaryKey === 'function' ? primaryKey(data as T) : data[primaryKey];
  };

  /** Whether this work is left to the `data` function. */
  isRemote(work: RemoteWork): boolean {
    const { shouldReloadData: reload, sortMode, filterMode, groupMode, sortFunction, data } = this.props;
    if (this.isLazy) return true;
    if (work === 'sortInfo' && sortFunction) return false;
    const asked = typeof reload === 'object' ? reload[work] : reload;
    const mode = { sortInfo: sortMode, filterValue: filterMode, groupBy: groupMode, pivotBy: groupMode }[
      work
    ];
    if (asked !== undefined || mode) return asked ?? mode === 'remote';
    return work === 'sortInfo'
      ? this.state.isControlled(work)
      : work === 'filterValue' && typeof data === 'function';
  }

  /** Safe during a render: it tells nobody. */
  setProps(props: AnySourceProps<T>, masterRowInfo?: Row<unknown>): void {
    this.masterRowInfo = masterRowInfo;
    if (props === this.props) return;
    this.state.props = props;
    this.stale = true;
    this.epoch++;
  }

  /** Safe during a render: it tells nobody. */
  setColumns(columns: ReadonlyMap<string, ColumnDefinition<T>>): void {
    this.stale ||= columns !== this.columns;
    this.columns = columns;
  }

  invalidate(): void {
    this.stale = true;
    this.epoch++;
    this.changes.notify();
  }

  /** The column with this id, else the first one that is bound to this field. */
  columnFor({ id, field }: { id?: string; field?: unknown }): ColumnDefinition<T> | undefined {
    const named = id === undefined ? undefined : this.columns.get(id);
    if (named || field === undefined) return named;
    for (const column of this.columns.values())
      if (column.field === field && !column.generated) return column;
    return undefined;
  }

  mount(): () => void {
    this.mounted = true;
    this.rows.start();
    return () => {
      this.mounted = false;
      // StrictMode mounts again at once, which should not cost a second request.
      queueMicrotask(() => this.mounted || this.stop());
    };
  }

  /** Runs after each render: the place for whatever reaches the host. */
  commit(): void {
    this.loader.commit();
    this.deliverChanges();
    this.pagination.commit();
    this.writes.commit();
    if (this.announced) return;
    this.announced = true;
    this.props.onReady?.(this.api);
  }

  /** Prepares a model that a detail cache kept for its new `DataSource`, which is not to load again. */
  resume(props: AnySourceProps<T>): void {
    this.setProps(props);
    this.loader.adopt();
    this.announced = false;
  }

  private stop(): void {
    this.writes.flush();
    this.loader.abort();
    this.source?.stop();
  }

  private sync(): void {
    this.stale = false;
    this.syncing = true;
    try {
      const { primaryKey, lazyLoad, nodesKey } = this.props;
      const kind = [
        typeof primaryKey === 'function' || primaryKey,
        this.isLazy && lazyEngine(),
        typeof lazyLoad === 'object' && lazyLoad.batchSize,
        nodesKey,
      ];
      const source = this.sourceMemo.get(kind, () => this.replaceSource());
      source.setQuery((this.query = this.buildQuery()));
      source.setExpansion((this.tree ?? this.groups).expansion);
      this.loader.feed(source);
      this.annotations.get([...this.selection.inputs, ...this.disabledRows.inputs], () =>
        source.forgetRows(),
      );
    } finally {
      this.syncing = false;
    }
  }

  private buildQuery(): Query<T> {
    return {
      locale: this.props.locale,
      filters: filtersOf(this),
      ...sortOf(this),
      groupBy: groupLevelsOf(this),
      pivotBy: pivotLevelsOf(this),
      aggregates: aggregatesOf(this),
      filterTree: this.tree?.filter,
    };
  }

  private replaceSource(): LocalSource<T> | LazySource<T> {
    const { primaryKey, lazyLoad } = this.props;
    if (!primaryKey)
      throw new Error(
        'The data source needs a primaryKey: the name of a field that is unique, or a function.',
      );
    const options: SourceOptions<T> = {
      primaryKey: typeof primaryKey === 'function' ? this.keyOf : primaryKey,
      annotate: (row) => {
        this.disabledRows.annotate(row);
        this.selection.annotate(row);
      },
      onChange: this.changes.notify,
      wantsRowChanges: () => this.rowListeners.size > 0,
      onRowChanges: (changes) => {
        this.undelivered.push(changes);
        if (this.syncing) queueMicrotask(() => this.deliverChanges());
        else this.deliverChanges();
      },
    };
    this.source?.stop();
    const batchSize = typeof lazyLoad === 'object' ? lazyLoad.batchSize : undefined;
    // Until the lazy engine has loaded, an empty local source stands in for it.
    const lazy = this.isLazy
      ? lazyEngine()?.({ ...options, batchSize, load: (request) => this.loader.loadBlock(request) })
      : undefined;
    this.source = lazy ?? this.tree?.createSource(options) ?? createLocalSource(options);
    if (this.mounted) this.source.start();
    return this.source;
  }

  private deliverChanges(): void {
    for (const changes of this.undelivered.splice(0)) {
      if (changes.length) for (const listener of this.rowListeners) listener(changes);
    }
  }
}
