import { errorText, sameValue } from '../../../expressions/values/index.ts';
import { drain, pace, TimeSlice, type Task } from '../../base/index.ts';
import type { RowChange, RowRef } from '../model/change.ts';
import { haveSameItems, sameMeaning } from '../model/equality.ts';
import { haveSamePivotKeys, NO_PIVOT_KEYS } from '../model/pivot-keys.ts';
import type { Query } from '../model/query.ts';
import type { Row, Totals } from '../model/row.ts';
import type { Expansion, PivotKey, SourceOptions } from '../model/source.ts';
import { nextPhase, type Phase, type PhaseEvent } from './phase.ts';
import { RowCache } from './row-cache.ts';
import type { Place, View, ViewStats } from './view.ts';
import { WorkLoop } from './work-loop.ts';

const NO_STATS: ViewStats = {
  count: 0,
  leafCounts: { total: 0, filtered: 0 },
  pivotKeys: NO_PIVOT_KEYS,
  openDepth: 0,
  totals: { resultOf: () => null },
};

/** What a subclass builds a view from. */
export interface ViewRequest<T, V> {
  query: Query<T>;
  expansion: Expansion<T>;
  /** Must be called before the shown view is changed in place. From then on, only its cached rows are read. */
  releaseShownView(): void;
  /** The number of rows that fill the window, if it is at the top. */
  firstRowCount: number | undefined;
  /** Shows a view of at least that many right rows, until the whole one is built. The source stays busy. */
  showFirstRows(view: V): void;
}

/**
 * What local rows and trees share: when work runs, what shows meanwhile, and who is notified. A subclass holds the data
 * and builds views of it. All state here is private, and `phase.ts` draws its transitions.
 */
export abstract class SlicedSource<T, V extends View<T>> {
  private readonly options: SourceOptions<T>;
  private query: Query<T> = { filters: [], sort: [], groupBy: [], aggregates: {} };
  private expansion: Expansion<T> = { expandedByDefault: true, exceptPaths: [] };
  private phase: Phase = 'stale';
  private failure: string | undefined;
  /** The view that was last published. It is released when an update starts to change it in place. */
  private shown: { view: V; access: 'readable' | 'released' } | undefined;
  private stats = NO_STATS;
  private revision = 0;
  private lastProblems: readonly string[] = [];
  /**
   * Whoever calls `refresh` or `setWindow` reads the outcome, and needs no `onChange` for it. If that call leaves the
   * source busy, readers are `waiting`: they are notified of the outcome even if another such call finishes the work.
   */
  private readers: 'upToDate' | 'waiting' = 'upToDate';
  /** What readers have seen or been notified of. */
  private announced = { revision: 0, problems: this.lastProblems };
  private readonly queuedChanges: { changes: RowChange<T>[]; loadedRows?: readonly T[] }[] = [];
  private readonly cache = new RowCache<T>((index) =>
    this.hasRow(index) ? this.readableView?.place(index) : undefined,
  );
  private readonly loop = new WorkLoop({
    nextTask: () => this.nextTask(),
    onError: (error) => this.fail(error),
    onTurn: () => this.runBackgroundSlice(),
  });

  constructor(options: SourceOptions<T>) {
    this.options = options;
  }

  /** Builds the view of the data as it is when the task starts. */
  protected abstract buildView(request: ViewRequest<T, V>): Task<V>;
  /** Returns a short piece of the work that nobody waits for, if any is left. */
  protected abstract backgroundTask(view: V): Task | undefined;
  protected abstract findProblems(view: V | undefined): string[];
  /** The number of rows, as far as it is known. */
  protected abstract get size(): number;

  get count(): number {
    return this.stats.count;
  }

  get busy(): boolean {
    return this.phase !== 'ready' && this.phase !== 'failed';
  }

  get version(): number {
    return this.revision;
  }

  get leafCounts(): ViewStats['leafCounts'] {
    return this.stats.leafCounts;
  }

  get pivotKeys(): readonly PivotKey[] {
    return this.stats.pivotKeys;
  }

  get openDepth(): number {
    return this.stats.openDepth;
  }

  get totals(): Totals {
    return this.stats.totals;
  }

  get problems(): readonly string[] {
    const found = this.failure === undefined ? this.findProblems(this.shown?.view) : [this.failure];
    const problems = [...new Set(found)];
    if (!haveSameItems(problems, this.lastProblems)) this.lastProblems = problems;
    return this.lastProblems;
  }

  setQuery(query: Query<T>): void {
    if (sameMeaning(query, this.query)) return;
    this.invalidate();
    this.interrupt();
    this.query = query;
  }

  setExpansion(expansion: Expansion<T>): void {
    if (expansion === this.expansion) return;
    this.invalidate();
    this.expansion = expansion;
  }

  setWindow(start: number, end: number): void {
    const { window } = this.cache;
    if (start === window.start && end === window.end) {
      this.refresh();
      return;
    }
    this.cache.window = { start, end };
    this.send('windowMoved');
    if (!this.isUpdating) this.interrupt();
    this.loop.schedule();
    this.runForegroundSlice();
  }

  refresh(): void {
    if (this.phase === 'stale') this.runForegroundSlice();
    else if (this.busy && !this.loop.isReentered) this.readers = 'waiting';
  }

  peek(index: number): Row<T> | undefined {
    if (!this.hasRow(index)) return undefined;
    return this.cache.get(index, (row) => {
      this.options.annotate?.(row);
      // A reducer may fail when the row is read, and that problem has to be announced.
      if (row.isGroupRow) this.loop.schedule();
    });
  }

  forgetRows(): void {
    this.cache.forgetRows();
    this.revision++;
    this.announced.revision++;
  }

  finish(): void {
    this.loop.run(() => false);
    this.deliverChanges();
  }

  settled(): Promise<void> {
    return this.loop.whenIdle();
  }

  rowAt(index: number): Row<T> | undefined {
    return this.resolvePlace(index) && this.peek(index);
  }

  dataAt(index: number): T | undefined {
    return this.resolvePlace(index)?.data;
  }

  start(): void {
    this.loop.start();
  }

  stop(): void {
    this.loop.stop();
  }

  /** The view on display, unless an update is changing it. */
  protected get readableView(): V | undefined {
    return this.shown?.access === 'readable' ? this.shown.view : undefined;
  }

  /** Whether what is on display follows the latest inputs. */
  protected get isCurrent(): boolean {
    return this.phase !== 'stale' && !this.isUpdating;
  }

  /** Must be called before an input changes. It keeps the rows of the window, which show until right ones exist. */
  protected invalidate(): void {
    if (this.isCurrent) this.cache.keepWindow();
    this.send('inputChanged');
    this.loop.schedule();
  }

  /** Drops the task in hand, so an update starts again. Returns false when a host callback inside that task calls it. */
  protected interrupt(): boolean {
    const isDropped = this.loop.dropTask();
    if (isDropped) this.send('taskDropped');
    return isDropped;
  }

  /** Finishes any update and returns its view. A host callback inside an update gets the view before, if it is readable. */
  protected resolveView(): V | undefined {
    if (this.phase === 'stale') this.interrupt();
    if (!this.isCurrent) this.loop.run(() => this.isCurrent);
    return this.readableView;
  }

  /** Whether the changes that `setRows` makes have to be listed. */
  protected get wantsChanges(): boolean {
    return this.options.onRowChanges !== undefined && this.options.wantsRowChanges?.() !== false;
  }

  /** Changes wait in a queue because an update may be part of a render, which must not call `onRowChanges`. */
  protected queueChanges(changes: RowChange<T>[] | undefined, loadedRows?: readonly T[]): void {
    if (changes?.length) this.queuedChanges.push({ changes, loadedRows });
  }

  protected deliverChanges(): void {
    // A listener may write, which queues and delivers more changes.
    for (let batch = this.queuedChanges.shift(); batch; batch = this.queuedChanges.shift()) {
      this.options.onRowChanges?.(batch.changes, batch.loadedRows);
    }
  }

  /** Makes a row object that is not cached, for a row that is not on display. */
  protected makeRow(place: Place<T>): Row<T> {
    const row = place.makeRow();
    this.options.annotate?.(row);
    return row;
  }

  /** The position of a leaf or node among the row objects that exist. */
  protected cachedIndexOf({ id, path }: RowRef): number | undefined {
    return this.findCachedIndex((row) => {
      if (row.isGroupRow) return false;
      return path ? haveSameItems(row.nodePath ?? [row.id], path, sameValue) : sameValue(row.id, id);
    });
  }

  protected findCachedIndex(matches: (row: Row<T>) => boolean): number | undefined {
    return this.cache.findIndex(matches);
  }

  private get isUpdating(): boolean {
    return this.phase === 'updating' || this.phase === 'superseded';
  }

  private send(event: PhaseEvent): void {
    this.phase = nextPhase(this.phase, event);
  }

  private hasRow(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this.stats.count;
  }

  /** Returns a place, having done the work that it needs. */
  private resolvePlace(index: number): Place<T> | undefined {
    const view = this.resolveView();
    if (!view || !this.hasRow(index)) return undefined;
    const place = view.place(index);
    if (place) return place;
    drain(view.prepare(index, index + 1));
    return view.place(index);
  }

  private nextTask(): Task | undefined {
    if (this.phase === 'stale') return this.update();
    const view = this.readableView;
    if (!view) return undefined;
    return this.phase === 'windowPending' ? this.completeWindow(view) : this.backgroundTask(view);
  }

  private *update(): Task {
    this.send('updateStarted');
    this.failure = undefined;
    const { start, end } = this.cache.window;
    const view = yield* this.buildView({
      query: this.query,
      expansion: this.expansion,
      releaseShownView: () => {
        if (this.shown) this.shown.access = 'released';
      },
      // One row more keeps the window away from the end, where a table would ask for another page.
      firstRowCount: start <= 0 && end > 0 ? end + 1 : undefined,
      showFirstRows: (firstRows) => {
        if (this.cache.window.start > 0) return;
        // The counts that hosts show stay as they were, since a partial one would be a wrong figure.
        this.publish(firstRows, { ...firstRows.stats(), leafCounts: this.stats.leafCounts });
      },
    });
    const stats = view.stats();
    const { window } = this.cache;
    yield* this.prepareWindow(view, stats.count);
    if (haveSamePivotKeys(stats.pivotKeys, this.stats.pivotKeys)) stats.pivotKeys = this.stats.pivotKeys;
    this.publish(view, stats);
    this.send('viewPublished');
    if (window !== this.cache.window) this.send('windowMoved');
  }

  private *completeWindow(view: V): Task {
    const { window } = this.cache;
    yield* this.prepareWindow(view, this.stats.count);
    // Scrolling over rows that are worked out already leaves the version as it is.
    if (this.cache.takeMisses() > 0 || this.readers === 'waiting') this.revision++;
    if (window === this.cache.window) this.send('windowPrepared');
  }

  private prepareWindow(view: V, count: number): Task {
    const { start, end } = this.cache.window;
    return view.prepare(Math.max(0, start), Math.min(end, count));
  }

  private publish(view: V | undefined, stats: ViewStats): void {
    this.shown = view && { view, access: 'readable' };
    this.stats = stats;
    this.revision++;
    this.cache.renew();
  }

  private fail(error: unknown): void {
    this.failure = `The rows cannot be shown: ${errorText(error)}`;
    this.send('taskFailed');
    this.publish(undefined, NO_STATS);
  }

  /** Small data is finished. Large data gets one slice, which ends early once the window is ready. */
  private runForegroundSlice(): void {
    if (this.loop.isReentered) return;
    const revisionBefore = this.revision;
    const slice = new TimeSlice();
    const hasNewRows = (): boolean => !this.busy || this.revision !== revisionBefore;
    this.loop.run(() => this.size > pace.smallData && (hasNewRows() || slice.isOver));
    if (this.readers === 'upToDate') this.announced.revision += this.revision - revisionBefore;
    if (this.busy) this.readers = 'waiting';
  }

  private runBackgroundSlice(): void {
    const revisionBefore = this.revision;
    const slice = new TimeSlice();
    // New rows end the slice, so that they are painted at once.
    this.loop.runInBackground(() => this.revision !== revisionBefore || slice.isOver);
    if (!this.busy) this.readers = 'upToDate';
    this.announce();
    this.deliverChanges();
  }

  private announce(): void {
    const before = this.announced;
    this.announced = { revision: this.revision, problems: this.problems };
    if (before.revision !== this.revision || before.problems !== this.announced.problems)
      this.options.onChange();
  }
}
