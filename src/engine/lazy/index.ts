import { sameValue, toText } from '../../../expressions/values/index.ts';
import type { Mutation, Refusal, RowChange, RowRef } from '../model/change.ts';
import type { Query } from '../model/query.ts';
import type { GroupRow, Path, Row, Totals } from '../model/row.ts';
import type { Expansion, LazyOptions, LazySource, PivotKey } from '../model/source.ts';
import { idOf, writeAll } from '../storage/table.ts';
import type { Place } from '../display/view.ts';
import { Blocks } from './blocks.ts';
import { LoadedLeaves } from './cache.ts';
import type { Branch, Listing } from './listing.ts';
import { leavesIn, placeOf, type Setting } from './rows.ts';
import { totalsOf } from './totals.ts';

export { readReply, type GroupReply, type Reply } from './reply.ts';
export { FoundKeys, totalsOf } from './totals.ts';

/** A source that asks a server for the blocks of rows that its window shows. */
export function createLazySource<T>(options: LazyOptions<T>): LazySource<T> {
  const { batchSize } = options;
  if (batchSize !== undefined && !(Number.isInteger(batchSize) && batchSize > 0)) {
    throw new Error(`lazyLoad.batchSize must be a whole number above 0, but it is ${String(batchSize)}.`);
  }
  return new BlockSource(options);
}

/** Row objects that are kept for reuse, besides those of the window. */
const SPARE_ROWS = 1000;

const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
const levelsOf = <T>({ groupBy, pivotBy }: Query<T>): string =>
  JSON.stringify([groupBy, pivotBy].map((list) => list?.map(({ field }) => field)));
const aggregatesOf = <T>({ aggregates }: Query<T>): unknown[] =>
  Object.entries(aggregates).flatMap(([id, { field, derive }]) => [id, field, derive]);

class BlockSource<T> implements LazySource<T>, Setting<T> {
  query: Query<T> = { filters: [], sort: [], groupBy: [], aggregates: {} };
  version = 0;
  pivotKeys: readonly PivotKey[] = [];
  totals: Totals = totalsOf(undefined, this.query);
  leafCounts = { total: 0, filtered: 0 };
  private readonly options: LazyOptions<T>;
  private expansion: Expansion<T> = { expandedByDefault: false, exceptPaths: [] };
  private window: [start: number, end: number] = [0, 0];
  private blocks: Blocks<T>;
  /** Those of earlier queries, until their requests are aborted. */
  private readonly retired: Blocks<T>[] = [];
  /** The count before a reload. It stands until the first reply. */
  private formerCount = 0;
  private readonly rows = new Map<number, { place: Place<T>; row: Row<T> }>();
  private loaded: LoadedLeaves<T> | undefined;
  private loadedRows: readonly T[] | undefined;
  private lastProblems: readonly string[] = [];
  private started = false;
  private pending: Promise<void> | undefined;

  constructor(options: LazyOptions<T>) {
    this.options = options;
    this.blocks = new Blocks(this.query, options, () => this.onReply());
  }

  get count(): number {
    const { root, error } = this.blocks;
    if (root.answered) return root.shown;
    return error === undefined ? this.formerCount : 0;
  }

  get busy(): boolean {
    return this.blocks.lacks(...this.window);
  }

  get error(): string | undefined {
    return this.blocks.error;
  }

  get problems(): readonly string[] {
    const problems = [...this.leaves.problems, ...this.blocks.found.problems];
    return sameItems(problems, this.lastProblems) ? this.lastProblems : (this.lastProblems = problems);
  }

  get openDepth(): number {
    return this.blocks.root.depth();
  }

  keyOf(data: T): unknown {
    const { primaryKey } = this.options;
    return typeof primaryKey === 'function'
      ? primaryKey(data)
      : (data as Record<string, unknown>)[primaryKey];
  }

  setQuery(query: Query<T>): void {
    const before = this.query;
    if (query === before) return;
    this.query = query;
    if (levelsOf(query) !== levelsOf(before)) {
      if (this.pivotKeys.length) this.pivotKeys = [];
      this.restart(undefined);
      return;
    }
    if (!sameItems(aggregatesOf(query), aggregatesOf(before))) {
      this.totals = totalsOf(this.blocks.top.totals, query);
      this.forgetRows();
    }
    this.sortPivotKeys();
  }

  setExpansion(expansion: Expansion<T>): void {
    if (expansion === this.expansion) return;
    this.expansion = expansion;
    this.rearrange();
  }

  setWindow(start: number, end: number): void {
    if (start === this.window[0] && end === this.window[1]) return;
    this.window = [start, end];
    this.schedule();
  }

  reload(): void {
    this.restart(this.blocks);
  }

  retry(): void {
    this.blocks.retry();
    this.rearrange();
    // The caller may be a click handler that renders nothing itself.
    queueMicrotask(() => this.started && this.options.onChange());
  }

  peek(index: number): Row<T> | undefined {
    if (!(index >= 0 && index < this.count)) return undefined;
    const at = this.blocks.root.locate(index);
    const place = placeOf(at.listing, at.index, index, this);
    const known = this.rows.get(index);
    if (known && known.place.data === place.data && sameItems(known.place.signature, place.signature))
      return known.row;
    const [start, end] = this.window;
    if (this.rows.size > end - start + SPARE_ROWS)
      for (const other of this.rows.keys()) if (other < start || other >= end) this.rows.delete(other);
    const row = this.rowOf(place);
    this.rows.set(index, { place, row });
    return row;
  }

  forgetRows(): void {
    this.rows.clear();
    this.version++;
  }

  /** The setters have done the little local work that there is. */
  refresh(): void {}

  /** All that a lazy source waits for is the server's work. */
  finish(): void {}

  async settled(): Promise<void> {
    await this.pending;
  }

  rowAt(index: number): Row<T> | undefined {
    return this.peek(index);
  }

  dataAt(position: number): T | undefined {
    const { listing, index } = this.blocks.root.locate(position);
    return listing.holdsGroups ? undefined : (listing.itemAt(index) as T | undefined);
  }

  indexOf(ref: RowRef): number {
    const place = this.leaves.places.get(idOf(ref));
    return place ? place.block.listing.positionOf(place.block.start + place.offset) : -1;
  }

  peekIndexOf(ref: RowRef): number {
    return this.indexOf(ref);
  }

  indexOfGroup(keys: Path): number {
    const branch = this.branchAt(keys);
    return branch ? branch.listing.positionOf(branch.index) : -1;
  }

  groupAt(keys: Path): GroupRow<T> | undefined {
    const branch = this.branchAt(keys);
    if (!branch) return undefined;
    return (this.peek(branch.listing.positionOf(branch.index)) ??
      this.rowOf(placeOf(branch.listing, branch.index, -1, this))) as GroupRow<T>;
  }

  dataOf(ref: RowRef): T | undefined {
    const place = this.leaves.places.get(idOf(ref));
    return place && this.leaves.rows[place.rank];
  }

  pathOf(): undefined {
    return undefined;
  }

  allData(): readonly T[] {
    return (this.loadedRows ??= [...this.leaves.rows]);
  }

  filteredData(): readonly T[] {
    return this.allData();
  }

  apply(mutations: readonly Mutation<T>[]): Refusal[] {
    const changes: RowChange<T>[] = [];
    const refusals = writeAll(mutations, (mutation) => this.write(mutation, changes));
    if (changes.length) {
      this.loadedRows = undefined;
      this.version++;
      this.options.onRowChanges?.(changes);
    }
    return refusals;
  }

  start(): void {
    this.started = true;
    this.schedule();
  }

  stop(): void {
    this.started = false;
    for (const blocks of [...this.retired.splice(0), this.blocks]) blocks.abort();
  }

  private get leaves(): LoadedLeaves<T> {
    return (this.loaded ??= new LoadedLeaves(this.blocks.root, (data) => this.keyOf(data)));
  }

  private rowOf(place: Place<T>): Row<T> {
    const row = place.makeRow();
    if (row.selfLoaded) this.options.annotate?.(row);
    return row;
  }

  private branchAt(keys: Path): Branch<T> | undefined {
    const find = (listing: Listing<T> | undefined, depth: number): Branch<T> | undefined => {
      const branch = listing?.branches().find((each) => sameValue(each.keys[depth], keys[depth]));
      return depth + 1 < keys.length ? find(branch?.children, depth + 1) : branch;
    };
    const branch = find(this.blocks.root, 0);
    return branch?.keys.length === keys.length ? branch : undefined;
  }

  /** Gives the reason if it cannot be done. */
  private write(mutation: Mutation<T>, changes: RowChange<T>[]): string | undefined {
    if (mutation.type === 'children') return 'Only the nodes of a tree have children.';
    if (mutation.type !== 'update')
      return 'With lazyLoad, rows are added and removed on the server. Change refetchKey to load them again.';
    const primaryKey = idOf(mutation.at);
    const place = this.leaves.places.get(primaryKey);
    if (!place) return `The row ${toText(primaryKey)} is not loaded, so it cannot be updated.`;
    const originalData = this.leaves.rows[place.rank];
    const data = { ...originalData, ...mutation.patch };
    if (!sameValue(this.keyOf(data), primaryKey))
      return `An update cannot change the primary key of the row ${toText(primaryKey)}.`;
    place.block.items[place.offset] = this.leaves.rows[place.rank] = data;
    place.block.edited = true;
    changes.push({ type: 'update', primaryKey, data, originalData });
    return undefined;
  }

  /** Starts on a new answer. With `before`, placeholders keep the places of its rows. */
  private restart(before: Blocks<T> | undefined): void {
    this.formerCount = before ? this.count : 0;
    this.blocks.retire();
    if (this.started) this.retired.push(this.blocks);
    this.blocks = new Blocks(this.query, this.options, () => this.onReply(), before);
    this.totals = totalsOf(undefined, this.query);
    this.rows.clear();
    this.rearrange();
  }

  private rearrange(): void {
    this.blocks.arrange(this.expansion);
    this.loaded = this.loadedRows = undefined;
    this.version++;
    this.schedule();
  }

  private sortPivotKeys(): void {
    if (this.blocks.root.answered) this.pivotKeys = this.blocks.found.sorted(this.query, this.pivotKeys);
  }

  private onReply(): void {
    const { blocks } = this;
    blocks.arrange(this.expansion);
    blocks.trim(...this.window);
    this.rearrange();
    this.sortPivotKeys();
    this.totals = totalsOf(blocks.top.totals, this.query);
    const filtered = (blocks.root.holdsGroups ? blocks.top.leafCount : undefined) ?? leavesIn(blocks.root);
    const total = blocks.top.totalCountUnfiltered ?? filtered;
    if (total !== this.leafCounts.total || filtered !== this.leafCounts.filtered)
      this.leafCounts = { total, filtered };
    this.options.onChange();
  }

  /** The setters run during a render, so the host's `load` and its abort listeners wait for a microtask. */
  private schedule(): void {
    if (!this.started) return;
    this.pending ??= Promise.resolve().then(() => {
      this.pending = undefined;
      for (const blocks of this.retired.splice(0)) blocks.abort();
      if (this.started) this.blocks.fetch(...this.window);
    });
  }
}
