import { sameValue, toText, ValueMap } from '../../../expressions/values/index.ts';
import type { Place } from '../display/view.ts';
import { toKeyReader } from '../model/accessors.ts';
import type { Mutation, Write, Refusal, RowChange, RowRef } from '../model/change.ts';
import { haveSameItems, sameMeaning } from '../model/equality.ts';
import { NO_PIVOT_KEYS } from '../model/pivot-keys.ts';
import type { Query } from '../model/query.ts';
import type { GroupRow, Path, Row, Totals } from '../model/row.ts';
import type { Expansion, LazyOptions, LazySource } from '../model/source.ts';
import { applyMutations, idOfRef, ONLY_TREES_HAVE_CHILDREN } from '../storage/mutations.ts';
import { patchRow } from '../../base/index.ts';
import { BlockStore, type RowWindow } from './block-store.ts';
import type { ChildList, LoadedGroup } from './child-list.ts';
import { MAX_CACHED_ROWS } from './eviction.ts';
import { childPlace, countLeaves, type RowContext } from './lazy-rows.ts';
import { LoadedLeaves } from './loaded-leaves.ts';
import { RefetchedRows } from './refetched-rows.ts';
import { totalsOf } from './totals.ts';

/** How many row objects are kept for reuse, besides those of the window. */
const SPARE_ROWS = 1000;

/** Creates a source that asks a server for the blocks of rows that its window shows. */
export function createLazySource<T>(options: LazyOptions<T>): LazySource<T> {
  const { batchSize } = options;
  if (batchSize !== undefined && !(Number.isInteger(batchSize) && batchSize > 0)) {
    throw new Error(`lazyLoad.batchSize must be a whole number above 0, but it is ${String(batchSize)}.`);
  }
  return new BlockSource(options);
}

/** The part of a query that decides the shape of replies. */
function levelFields<T>({ groupBy, pivotBy }: Query<T>): unknown {
  return [groupBy, pivotBy].map((levels) => levels?.map(({ field }) => field));
}

/** The part of a query that decides what group rows make of the server's results. */
function aggregateFields<T>({ aggregates }: Query<T>): unknown {
  return Object.entries(aggregates).map(([id, { field, derive }]) => [id, field, derive]);
}

class BlockSource<T> implements LazySource<T>, RowContext<T> {
  query: Query<T> = { filters: [], sort: [], groupBy: [], aggregates: {} };
  version = 0;
  pivotKeys = NO_PIVOT_KEYS;
  totals: Totals = totalsOf(undefined, this.query);
  leafCounts = { total: 0, filtered: 0 };
  readonly keyOf: (data: T) => unknown;
  private readonly options: LazyOptions<T>;
  private expansion: Expansion<T> = { expandedByDefault: false, exceptPaths: [] };
  private window: RowWindow = { start: 0, end: 0 };
  private store: BlockStore<T>;
  /** The store that `revalidate` is filling, to take the place of the one on show. */
  private nextStore: BlockStore<T> | undefined;
  /** The rows that have been updated. A revalidation may move one out of the loaded blocks, and its edit can still be undone. */
  private updatedRows = new ValueMap<T>();
  /** The stores of earlier queries, until their requests are aborted. */
  private readonly retiredStores: BlockStore<T>[] = [];
  /** The count before a reload. It stands until the first reply. */
  private formerCount = 0;
  private readonly cachedRows = new Map<number, { place: Place<T>; row: Row<T> }>();
  private leaves: LoadedLeaves<T>;
  private readonly refetchedRows = new RefetchedRows<T>((data) => this.keyOf(data));
  /** What `allData` last returned, until the rows change. */
  private leavesSnapshot: readonly T[] | undefined;
  private lastProblems: readonly string[] = [];
  private isStarted = false;
  private scheduledFetch: Promise<void> | undefined;

  constructor(options: LazyOptions<T>) {
    this.options = options;
    this.keyOf = toKeyReader(options.primaryKey);
    this.store = new BlockStore(this.query, options, () => this.onReply());
    this.leaves = new LoadedLeaves(this.store.root, this.keyOf);
  }

  get count(): number {
    const { root, error } = this.store;
    if (root.hasReply) return root.shownCount;
    return error === undefined ? this.formerCount : 0;
  }

  get busy(): boolean {
    return this.store.hasPendingRows(this.window);
  }

  get isCounting(): boolean {
    return this.store.isCounting;
  }

  get error(): string | undefined {
    return this.store.error;
  }

  get problems(): readonly string[] {
    const { pivotKeys, countError } = this.store;
    const problems = [...this.leaves.problems, ...pivotKeys.problems, ...(countError ? [countError] : [])];
    if (!haveSameItems(problems, this.lastProblems)) this.lastProblems = problems;
    return this.lastProblems;
  }

  get openDepth(): number {
    return this.store.root.openDepth();
  }

  setQuery(query: Query<T>): void {
    const previous = this.query;
    if (query === previous) return;
    this.query = query;
    if (!sameMeaning(levelFields(query), levelFields(previous))) {
      this.pivotKeys = NO_PIVOT_KEYS;
      this.refetchedRows.forget();
      this.replaceStore(undefined);
      return;
    }
    if (!sameMeaning(aggregateFields(query), aggregateFields(previous))) {
      this.totals = totalsOf(this.store.overall.totals, query);
      this.forgetRows();
    }
    this.sortPivotKeys();
  }

  setExpansion(expansion: Expansion<T>): void {
    if (expansion === this.expansion) return;
    this.expansion = expansion;
    this.layOut();
  }

  setWindow(start: number, end: number): void {
    if (start === this.window.start && end === this.window.end) return;
    this.window = { start, end };
    this.scheduleFetch();
  }

  /** The setters have done the little local work that there is. */
  refresh(): void {}

  /** All that a lazy source waits for is the server's work. */
  finish(): void {}

  async settled(): Promise<void> {
    await this.scheduledFetch;
  }

  reload({ isRefetch = false } = {}): void {
    if (isRefetch) this.rememberLoadedRows();
    else this.refetchedRows.forget();
    this.replaceStore(this.store);
  }

  revalidate(): void {
    this.dropNextStore();
    const onReply = (): void => (store === this.store ? this.onReply() : this.onNextReply(store));
    const store: BlockStore<T> = new BlockStore(this.query, this.options, onReply, this.store);
    this.nextStore = store;
    this.scheduleFetch();
  }

  retry(): void {
    this.store.clearErrors();
    this.layOut();
    // The caller may be a click handler that renders nothing itself.
    queueMicrotask(() => {
      if (this.isStarted) this.options.onChange();
    });
  }

  peek(index: number): Row<T> | undefined {
    if (!(index >= 0 && index < this.count)) return undefined;
    const place = childPlace(this.store.root.locate(index), index, this);
    const cached = this.cachedRows.get(index);
    const isUnchanged =
      cached && cached.place.data === place.data && haveSameItems(cached.place.signature, place.signature);
    if (isUnchanged) return cached.row;
    this.trimCachedRows();
    const row = this.makeRow(place);
    this.cachedRows.set(index, { place, row });
    return row;
  }

  forgetRows(): void {
    this.cachedRows.clear();
    this.version++;
  }

  rowAt(index: number): Row<T> | undefined {
    return this.peek(index);
  }

  dataAt(position: number): T | undefined {
    const { list, index } = this.store.root.locate(position);
    return list.leafAt(index);
  }

  indexOf(ref: RowRef): number {
    const location = this.leaves.locations.get(idOfRef(ref));
    if (!location) return -1;
    const { block, offset } = location;
    return block.list.positionOf(block.start + offset);
  }

  peekIndexOf(ref: RowRef): number {
    return this.indexOf(ref);
  }

  indexOfGroup(keys: Path): number {
    const group = this.findGroup(keys);
    return group ? group.list.positionOf(group.index) : -1;
  }

  groupAt(keys: Path): GroupRow<T> | undefined {
    const group = this.findGroup(keys);
    if (!group) return undefined;
    const row = this.peek(group.list.positionOf(group.index)) ?? this.makeRow(childPlace(group, -1, this));
    return row.isGroupRow ? row : undefined;
  }

  dataOf(ref: RowRef): T | undefined {
    const location = this.leaves.locations.get(idOfRef(ref));
    return location ? this.leaves.rows[location.rank] : this.updatedRows.get(idOfRef(ref));
  }

  pathOf(): undefined {
    return undefined;
  }

  allData(): readonly T[] {
    this.leavesSnapshot ??= [...this.leaves.rows];
    return this.leavesSnapshot;
  }

  filteredData(): readonly T[] {
    return this.allData();
  }

  apply(mutations: readonly Write<T>[]): Refusal[] {
    const changes: RowChange<T>[] = [];
    const refusals = applyMutations(mutations, (mutation) => this.write(mutation, changes));
    if (changes.length > 0) {
      this.leavesSnapshot = undefined;
      this.version++;
      this.options.onRowChanges?.(changes);
    }
    return refusals;
  }

  start(): void {
    this.isStarted = true;
    this.scheduleFetch();
  }

  stop(): void {
    this.isStarted = false;
    this.abortRetiredStores();
    this.store.abortAll();
    this.nextStore?.abortAll();
  }

  private makeRow(place: Place<T>): Row<T> {
    const row = place.makeRow();
    if (row.selfLoaded) this.options.annotate?.(row);
    return row;
  }

  private trimCachedRows(): void {
    const { start, end } = this.window;
    if (this.cachedRows.size <= end - start + SPARE_ROWS) return;
    for (const index of this.cachedRows.keys()) {
      if (index < start || index >= end) this.cachedRows.delete(index);
    }
  }

  /** The empty path names the total row of a pivot with no groups. */
  private findGroup(keys: Path): LoadedGroup<T> | undefined {
    let list: ChildList<T> | undefined = this.store.root;
    if (keys.length === 0) return list.groups().find((group) => group.keys.length === 0);
    let found: LoadedGroup<T> | undefined;
    for (const [depth, key] of keys.entries()) {
      found = list?.groups().find((group) => depth < group.keys.length && sameValue(group.keys[depth], key));
      list = found?.children;
    }
    return found;
  }

  /** Returns the reason if it refuses. */
  private write(mutation: Mutation<T>, changes: RowChange<T>[]): string | undefined {
    if (mutation.type === 'children') return ONLY_TREES_HAVE_CHILDREN;
    if (mutation.type !== 'update') {
      return 'With lazyLoad, rows are added and removed on the server. Change refetchKey to load them again.';
    }
    const primaryKey = idOfRef(mutation.at);
    const location = this.leaves.locations.get(primaryKey);
    const originalData = this.dataOf(mutation.at);
    if (originalData === undefined)
      return `The row ${toText(primaryKey)} is not loaded, so it cannot be updated.`;
    const data = patchRow(originalData, mutation.patch);
    if (!sameValue(this.keyOf(data), primaryKey)) {
      return `An update cannot change the primary key of the row ${toText(primaryKey)}.`;
    }
    if (location) this.leaves.replace(location, data);
    this.rememberUpdate(primaryKey, data);
    changes.push({ type: 'update', primaryKey, data, originalData });
    return undefined;
  }

  private rememberUpdate(primaryKey: unknown, data: T): void {
    if (this.updatedRows.size >= MAX_CACHED_ROWS) this.updatedRows = new ValueMap();
    this.updatedRows.set(primaryKey, data);
  }

  private retire(store: BlockStore<T>): void {
    store.retire();
    if (this.isStarted) this.retiredStores.push(store);
  }

  private dropNextStore(): void {
    if (this.nextStore) this.retire(this.nextStore);
    this.nextStore = undefined;
  }

  private onNextReply(next: BlockStore<T>): void {
    next.layOut(this.expansion);
    if (!next.isComplete(this.window)) {
      this.scheduleFetch();
      return;
    }
    this.rememberLoadedRows();
    this.retire(this.store);
    this.store = next;
    this.nextStore = undefined;
    this.onReply();
  }

  /** Starts on a new result. With `previous`, placeholders keep the places of its rows. */
  private replaceStore(previous: BlockStore<T> | undefined): void {
    this.formerCount = previous ? this.count : 0;
    this.retire(this.store);
    this.dropNextStore();
    this.updatedRows = new ValueMap();
    this.store = new BlockStore(this.query, this.options, () => this.onReply(), previous);
    this.totals = totalsOf(undefined, this.query);
    this.cachedRows.clear();
    this.layOut();
  }

  private layOut(): void {
    this.store.layOut(this.expansion);
    this.leaves = new LoadedLeaves(this.store.root, this.keyOf);
    this.leavesSnapshot = undefined;
    this.version++;
    this.scheduleFetch();
  }

  private sortPivotKeys(): void {
    if (this.store.root.hasReply) this.pivotKeys = this.store.pivotKeys.sorted(this.query, this.pivotKeys);
  }

  private onReply(): void {
    const { store } = this;
    // Eviction spares the window, so it needs the positions of the new rows, and it may move rows in turn.
    store.layOut(this.expansion);
    store.evictOutside(this.window);
    this.layOut();
    this.sortPivotKeys();
    this.totals = totalsOf(store.overall.totals, this.query);
    if (!store.isCounting) this.updateLeafCounts();
    this.reportRefetchedRows();
    this.options.onChange();
  }

  private rememberLoadedRows(): void {
    if (this.options.wantsRowChanges?.()) this.refetchedRows.remember(this.leaves.rows);
  }

  private reportRefetchedRows(): void {
    const changes = this.refetchedRows.takeChanges(this.leaves.rows);
    // Rows that load later do so because the user has scrolled, which is no time to report a change.
    if (!this.busy) this.refetchedRows.forget();
    if (changes.length > 0) this.options.onRowChanges?.(changes);
  }

  private updateLeafCounts(): void {
    const { root, overall } = this.store;
    const countFromServer = root.holdsGroups ? overall.leafCount : undefined;
    const filtered = countFromServer ?? countLeaves(root);
    const total = overall.totalCountUnfiltered ?? filtered;
    if (total !== this.leafCounts.total || filtered !== this.leafCounts.filtered)
      this.leafCounts = { total, filtered };
  }

  private abortRetiredStores(): void {
    for (const store of this.retiredStores.splice(0)) store.abortAll();
  }

  /** The setters may run during a render, so the host's `load` and its abort listeners wait for a microtask. */
  private scheduleFetch(): void {
    if (!this.isStarted) return;
    this.scheduledFetch ??= Promise.resolve().then(() => {
      this.scheduledFetch = undefined;
      this.abortRetiredStores();
      if (!this.isStarted) return;
      this.store.fetch(this.window);
      this.nextStore?.layOut(this.expansion);
      this.nextStore?.fetch(this.window);
      // A move of the window may have left the next store nothing more to wait for.
      if (this.nextStore?.root.hasReply && this.nextStore.isComplete(this.window))
        this.onNextReply(this.nextStore);
    });
  }
}
