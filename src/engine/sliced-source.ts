import { errorText, sameValue } from '../../expressions/values/index.ts';
import type { RowChange, RowRef } from './change.ts';
import { NO_KEYS, sameKeys } from './pivot.ts';
import type { Query } from './query.ts';
import { RowCache } from './row-cache.ts';
import type { Row, Totals } from './row.ts';
import { sameItems, sameMeaning } from './sameness.ts';
import type { Expansion, PivotKey, SourceOptions } from './source.ts';
import { defer, drain, pace, type Task } from '../base/index.ts';
import type { Facts, Place, View } from './view.ts';

const NO_TOTALS: Totals = { resultOf: () => null };
const NO_FACTS: Facts = {
  count: 0,
  leafCounts: { total: 0, filtered: 0 },
  pivotKeys: NO_KEYS,
  openDepth: 0,
  totals: NO_TOTALS,
};

/**
 * What local rows and trees share: when work runs, what shows meanwhile, and the row objects.
 *
 * Setters only take note. The first read after them works for one slice, so the setters of one render cost one update.
 */
export abstract class SlicedSource<T, V extends View<T>> {
  protected readonly options: SourceOptions<T>;
  protected query: Query<T> = { filters: [], sort: [], groupBy: [], aggregates: {} };
  protected expansion: Expansion<T> = { expandedByDefault: true, exceptPaths: [] };
  /** The view that was last published. */
  protected view: V | undefined;
  /** Whether that view can still be read. A subclass unsets it before it changes the view in place. */
  protected intact = false;
  protected readonly cache = new RowCache<T>((index) =>
    this.intact && this.holds(index) ? this.view!.place(index) : undefined,
  );
  private facts = NO_FACTS;
  private revision = 0;
  private windowReady = false;
  /** A reader has found rows missing, and must hear when they come. */
  private missed = false;
  /** A reader was given the facts of older inputs, and must hear of the new ones even if a later read finishes the work. */
  private misled = false;
  /** Why there are no rows, if the work itself threw: an unknown locale, say. */
  private failure: string | undefined;
  /** An input has changed since the last update began. */
  private stale = true;
  private updating = false;
  private task: Task | undefined;
  private working = false;
  private unread = true;
  private started = false;
  private scheduled = false;
  private waiting: (() => void)[] = [];
  private reports: RowChange<T>[][] = [];
  private knownProblems: readonly string[] = [];
  private announced = { revision: 0, problems: this.knownProblems };

  constructor(options: SourceOptions<T>) {
    this.options = options;
  }

  /** Brings the view up to date with the inputs as they are when it starts. */
  protected abstract refresh(): Task<V>;
  /** A short piece of the work that nobody waits for, if any is left. */
  protected abstract backgroundTask(view: V): Task | undefined;
  protected abstract findProblems(): string[];
  /** The number of rows, as far as it is known. */
  protected abstract get size(): number;

  get count(): number {
    return this.read().count;
  }

  get busy(): boolean {
    this.read();
    this.missed ||= !this.windowReady;
    return !this.current || !this.windowReady;
  }

  get version(): number {
    this.read();
    return this.revision;
  }

  get leafCounts(): Facts['leafCounts'] {
    return this.read().leafCounts;
  }

  get pivotKeys(): readonly PivotKey[] {
    return this.read().pivotKeys;
  }

  get openDepth(): number {
    return this.read().openDepth;
  }

  get totals(): Totals {
    return this.read().totals;
  }

  get problems(): readonly string[] {
    this.read();
    const problems = [...new Set(this.failure === undefined ? this.findProblems() : [this.failure])];
    if (!sameItems(problems, this.knownProblems)) this.knownProblems = problems;
    return this.knownProblems;
  }

  /** Whether the published view is that of the latest inputs. */
  protected get current(): boolean {
    return !this.stale && !this.updating;
  }

  setQuery(query: Query<T>): void {
    if (sameMeaning(query, this.query)) return;
    this.invalidate();
    this.cancel();
    this.query = query;
  }

  setExpansion(expansion: Expansion<T>): void {
    if (expansion === this.expansion) return;
    this.invalidate();
    this.expansion = expansion;
  }

  setWindow(start: number, end: number): void {
    if (start === this.cache.window.start && end === this.cache.window.end) return;
    this.cache.window = { start, end };
    this.windowReady = false;
    this.unread = true;
    if (!this.updating) this.cancel();
    this.schedule();
  }

  peek(index: number): Row<T> | undefined {
    this.read();
    const row = this.cachedRow(index);
    this.missed ||= !row && this.holds(index);
    return row;
  }

  forgetRows(): void {
    this.cache.forgetRows();
    this.revision++;
    this.announced.revision++;
  }

  finish(): void {
    this.work(() => false);
    this.deliver();
  }

  settled(): Promise<void> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.schedule();
    });
  }

  rowAt(index: number): Row<T> | undefined {
    return this.placeAt(index) && this.cachedRow(index);
  }

  dataAt(index: number): T | undefined {
    return this.placeAt(index)?.data;
  }

  start(): void {
    this.started = true;
    this.schedule();
  }

  stop(): void {
    this.started = false;
  }

  /** Call it before an input changes: the rows in the window are kept, to show until right ones exist. */
  protected invalidate(): void {
    if (this.current) this.cache.keepWindow();
    this.stale = this.unread = true;
    this.schedule();
  }

  /** Drops the task in hand. An update starts again. False when asked from within that task, by a host callback. */
  protected cancel(): boolean {
    if (this.working) return false;
    this.stale ||= this.updating;
    this.updating = false;
    this.task = undefined;
    return true;
  }

  /** The view of the latest inputs. A host callback that asks in the middle of an update gets the last one, if it is intact. */
  protected latest(): V | undefined {
    if (!this.current) {
      if (!this.updating) this.cancel();
      this.work(() => this.current);
    }
    return this.intact ? this.view : undefined;
  }

  /** Queues changes for `onRowChanges`, which must not be called from a read: that may be part of a render. */
  protected report(changes: RowChange<T>[] | undefined): void {
    if (changes?.length) this.reports.push(changes);
  }

  protected deliver(): void {
    while (this.reports.length) {
      const changes = this.reports.shift()!;
      this.options.onRowChanges?.(changes);
    }
  }

  /** An empty list for the changes of `setRows`, if anybody listens. */
  protected wantedChanges(): RowChange<T>[] | undefined {
    return this.options.onRowChanges && this.options.wantsRowChanges?.() !== false ? [] : undefined;
  }

  protected rowOf(place: Place<T>): Row<T> {
    const row = place.makeRow();
    this.options.annotate?.(row);
    return row;
  }

  protected cachedIndexOf({ id, path }: RowRef): number | undefined {
    const named = (row: Row<T>): boolean =>
      path ? sameItems(row.nodePath ?? [row.id], path, sameValue) : sameValue(row.id, id);
    return this.cache.findIndex((row) => !row.isGroupRow && named(row));
  }

  protected read(): Facts {
    if (this.unread && !this.working) {
      this.unread = false;
      const before = this.revision;
      const deadline = performance.now() + pace.slice;
      this.work(
        () =>
          this.size > pace.smallData && ((this.current && this.windowReady) || performance.now() >= deadline),
      );
      if (!this.misled) this.announced.revision += this.revision - before;
    }
    this.misled ||= !this.current && !this.working;
    return this.facts;
  }

  private placeAt(index: number): Place<T> | undefined {
    const view = this.latest();
    if (!view || !this.holds(index)) return undefined;
    const place = view.place(index);
    if (place) return place;
    drain(view.prepare(index, index + 1));
    return view.place(index);
  }

  private holds(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this.facts.count;
  }

  private cachedRow(index: number): Row<T> | undefined {
    return this.cache.get(index, (row) => {
      this.options.annotate?.(row);
      // A reducer that fails when the row is read is a problem to announce.
      if (row.isGroupRow) this.schedule();
    });
  }

  private *update(): Task {
    this.stale = false;
    this.updating = this.missed = true;
    this.failure = undefined;
    const view = yield* this.refresh();
    const facts = view.facts();
    yield* this.prepareWindow(view, facts.count);
    if (sameKeys(facts.pivotKeys, this.facts.pivotKeys)) facts.pivotKeys = this.facts.pivotKeys;
    this.view = view;
    this.facts = facts;
    this.intact = true;
    this.updating = false;
    // Even if more changes are waiting: when they come faster than updates finish, the display must still move on.
    this.cache.renew();
  }

  private *prepareWindow(view: V, count: number): Task {
    const { window } = this.cache;
    yield* view.prepare(Math.max(0, window.start), Math.min(window.end, count));
    this.windowReady = window === this.cache.window;
    if (this.missed) this.revision++;
    this.missed = !this.windowReady;
  }

  private nextTask(): Task | undefined {
    if (this.stale) return this.update();
    if (this.view)
      return this.windowReady
        ? this.backgroundTask(this.view)
        : this.prepareWindow(this.view, this.facts.count);
    this.windowReady = true;
    return undefined;
  }

  private fail(error: unknown): void {
    this.failure = `The rows cannot be shown: ${errorText(error)}`;
    this.task = this.view = undefined;
    this.updating = this.intact = false;
    this.windowReady = true;
    this.facts = NO_FACTS;
    this.cache.renew();
    this.revision++;
  }

  /** Works until `enough` says so, or nothing is left; then it returns true. */
  private work(enough: () => boolean): boolean {
    if (this.working) return false;
    this.working = true;
    try {
      do {
        this.task ??= this.nextTask();
        if (!this.task) return true;
        if (this.task.next().done) this.task = undefined;
      } while (!enough());
      return false;
    } catch (error) {
      this.fail(error);
      return !this.stale;
    } finally {
      this.working = false;
    }
  }

  private schedule(): void {
    if (this.scheduled || !(this.started || this.waiting.length)) return;
    this.scheduled = true;
    defer(() => this.runSlice());
  }

  private runSlice(): void {
    this.scheduled = false;
    if (!this.started && !this.waiting.length) return;
    this.unread = false;
    const { revision } = this;
    const deadline = performance.now() + pace.slice;
    // New rows end the slice, so that they are painted at once.
    const idle = this.work(() => this.revision !== revision || performance.now() >= deadline);
    if (idle) for (const resolve of this.waiting.splice(0)) resolve();
    else this.schedule();
    const { announced } = this;
    this.announced = { revision: this.revision, problems: this.problems };
    this.misled &&= !this.current;
    if (announced.revision !== this.revision || announced.problems !== this.announced.problems)
      this.options.onChange();
    this.deliver();
  }
}
