import {
  Emitter,
  runSliced,
  shouldYield,
  TimeSlice,
  type Task,
  type Unsubscribe,
} from '../../../base/index.ts';
import {
  createLocalSource,
  sameMeaning,
  type LocalSource,
  type Query,
  type RowChange,
  type Write,
} from '../../../engine/index.ts';
import type { SourceCore } from '../../core/index.ts';
import type { GroupSummary, SummarizedGroup } from '../../listing/types.ts';
import type { RowSample, RowWatcher, WatchedQuery, WatchOptions } from './types.ts';

/** Past this many changes, comparing all the rows is cheaper than keeping the changes. */
const MAX_PENDING_CHANGES = 50_000;
/** So many writes take about one slice. */
const WRITES_PER_STEP = 2000;

const NO_SHAPE = { sort: [], sortRows: undefined, groupBy: [], pivotBy: undefined, aggregates: {} };

/** Keeps a source of its own in step with the grid's. The two share the host's row objects. */
export class Watcher<T> implements RowWatcher<T> {
  private readonly core: SourceCore<T>;
  private readonly commits: Emitter;
  private readonly onChange: () => void;
  private readonly unsubscribers: Unsubscribe[];
  private source: LocalSource<T> | undefined;
  /** What `source` has yet to take in. */
  private pending: RowChange<T>[] | 'all' = 'all';
  private seenGeneration: number;
  private seenFilters: Query<T>;

  /** `commits` emits after the data source's props or rows have changed. */
  constructor(core: SourceCore<T>, commits: Emitter, onChange: () => void) {
    this.core = core;
    this.commits = commits;
    this.onChange = onChange;
    this.seenGeneration = core.requests.generation;
    this.seenFilters = this.filtering;
    this.unsubscribers = [
      commits.subscribe(() => {
        if (this.noteInputs()) onChange();
      }),
      core.api.subscribeToRowChanges((changes) => this.enqueue(changes)),
    ];
  }

  async summarize(query: WatchedQuery<T>, { limit, signal }: WatchOptions): Promise<GroupSummary> {
    // In a pivot no leaves show, so the displayed rows are the groups.
    const source = await this.update({ ...query, pivotBy: query.pivotBy ?? [] }, limit, signal);
    const { count, pivotKeys, totals, problems } = source;
    const isPivotRefused = !!query.pivotBy?.length && count > 0 && pivotKeys.length === 0;
    if (isPivotRefused) throw new Error(problems.join(' '));
    return {
      groups: await runSliced(listGroups(source, limit), signal),
      groupCount: count,
      totals,
      pivotKeys,
    };
  }

  async sample(filters: WatchedQuery<T>['filters'], { limit, signal }: WatchOptions): Promise<RowSample<T>> {
    const source = await this.update({ filters, groupBy: [], aggregates: {} }, 0, signal);
    const { count } = source;
    const length = Math.min(count, limit);
    const rows = Array.from({ length }, (_, index) => source.dataAt(Math.floor((index * count) / length)));
    return { rows: rows.filter((data) => data !== undefined), count };
  }

  close(): void {
    for (const unsubscribe of this.unsubscribers) unsubscribe();
    this.source?.stop();
    this.source = undefined;
    this.pending = 'all';
  }

  /** The part of the grid's query that says which rows pass. */
  private get filtering(): Query<T> {
    const { query } = this.core;
    const { groupFilters = [] } = query;
    if (groupFilters.length === 0) return { ...query, ...NO_SHAPE };
    const groupFilterLevels = query.groupBy.map((level) => ({ ...level, order: [] }));
    // A derived aggregate may read any of the others.
    const needsAll = groupFilters.some(({ aggregate }) => query.aggregates[aggregate]?.derive);
    const tested = Object.entries(query.aggregates)
      .filter(([id]) => needsAll || groupFilters.some(({ aggregate }) => aggregate === id))
      .map(([id, aggregate]) => [id, { ...aggregate, showAs: undefined }]);
    return { ...query, ...NO_SHAPE, groupFilterLevels, aggregates: Object.fromEntries(tested) };
  }

  /** Returns whether the rows have been given anew, or the filters have changed, since the last call. */
  private noteInputs(): boolean {
    const { filtering } = this;
    const { generation } = this.core.requests;
    const hasNewRows = generation !== this.seenGeneration;
    const hasNewFilters = !this.core.isLazy && !sameMeaning(filtering, this.seenFilters);
    if (hasNewRows) this.pending = 'all';
    this.seenGeneration = generation;
    this.seenFilters = filtering;
    return hasNewRows || hasNewFilters;
  }

  private enqueue(changes: RowChange<T>[]): void {
    // New `data` is taken in as a whole, and `noteInputs` reports it.
    if (this.core.api.getDataThatCaused(changes)) return;
    if (this.pending === 'all' || this.pending.length + changes.length > MAX_PENDING_CHANGES) {
      this.pending = 'all';
    } else {
      for (const change of changes) this.pending.push(change);
    }
    this.onChange();
  }

  /** Resolves to the source, when its first rows are those of the query and the latest data. */
  private async update(query: WatchedQuery<T>, limit: number, signal?: AbortSignal): Promise<LocalSource<T>> {
    const { core } = this;
    if (core.isLazy || core.isTree) throw new Error('Only local rows that are not a tree can be summarized.');
    await this.whenLoaded(signal);
    core.writes.applyPending();
    this.noteInputs();
    const source = this.source ?? createLocalSource<T>({ primaryKey: core.getPrimaryKey, onChange() {} });
    this.source = source;
    source.start();
    await this.takePending(source, signal);

    const { filtering } = this;
    source.setQuery({
      ...filtering,
      ...query,
      filters: [...filtering.filters, ...query.filters],
      groupFilters: query.filters.length > 0 ? undefined : filtering.groupFilters,
      aggregates: { ...filtering.aggregates, ...query.aggregates },
    });
    source.setWindow(0, limit);
    const slice = new TimeSlice();
    while (source.busy) {
      await slice.next(signal);
      if (this.source !== source) throw new Error('The watcher was closed during a read.');
    }
    return source;
  }

  private async whenLoaded(signal?: AbortSignal): Promise<void> {
    const { requests } = this.core;
    while (requests.isLoading) {
      signal?.throwIfAborted();
      await nextEmission(this.commits, signal);
    }
    signal?.throwIfAborted();
    if (requests.error) throw new Error(requests.error);
  }

  /** A change that is applied twice does no harm, so it does not matter if the rows that were copied have it already. */
  private async takePending(source: LocalSource<T>, signal?: AbortSignal): Promise<void> {
    // A write needs the index of the keys, which the source builds in the background.
    if (this.pending !== 'all' && this.pending.length > 0) await source.settled();
    signal?.throwIfAborted();
    if (this.pending === 'all') {
      this.pending = [];
      source.setRows(this.core.rows.allData());
      return;
    }
    // Changes that come meanwhile join the end of this list, and wait for the next read.
    const changes = this.pending;
    const slice = new TimeSlice();
    for (let left = changes.length; left > 0; left -= WRITES_PER_STEP) {
      source.apply(changes.splice(0, Math.min(left, WRITES_PER_STEP)).map((change) => this.toWrite(change)));
      if (slice.isOver) await slice.next(signal);
    }
  }

  private toWrite({ data, originalData, type }: RowChange<T>): Write<T> {
    // An update may change the row's key.
    const at = { id: this.core.getPrimaryKey(type === 'insert' ? data : originalData) };
    return type === 'delete' ? { type: 'remove', at } : { type: 'upsert', at, data };
  }
}

/** Resolves at the next emission, or when the signal aborts. */
function nextEmission(emitter: Emitter, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      unsubscribe();
      signal?.removeEventListener('abort', finish);
      resolve();
    };
    const unsubscribe = emitter.subscribe(finish);
    signal?.addEventListener('abort', finish);
  });
}

function* listGroups<T>(source: LocalSource<T>, limit: number): Task<SummarizedGroup[]> {
  const groups: SummarizedGroup[] = [];
  for (let index = 0; index < Math.min(source.count, limit); index++) {
    const row = source.rowAt(index);
    if (row?.isGroupRow) groups.push({ key: row.value, totals: row });
    if (shouldYield(16)) yield;
  }
  return groups;
}
