import type { ColumnSet, RowChange } from '../../../expressions/index.ts';
import type { DataSourceApi } from '../../grid/index.ts';
import { Signal } from './signal.ts';

/** Past this many changes, renewing every aggregate is cheaper than finding the touched ones. */
const MAX_REMEMBERED = 10_000;
const MIN_PAUSE_MS = 100;
/** A refresh costs a pass over all rows, so the pause between two grows with them: half a second for a million. */
const ROWS_PER_MS = 2000;
const CLOCK_MS = 60_000;

/** Keeps expressions that aggregate, or read the clock, current. A burst of row changes costs one refresh. */
export class Freshness {
  /** Goes up when results may have changed. */
  readonly version = new Signal(0);
  private readonly columns: () => ColumnSet;
  private pending: RowChange[] | 'all' = [];
  private followers = 0;
  private unsubscribe?: () => void;
  private timer?: ReturnType<typeof setTimeout>;
  private quietUntil = 0;
  /** How many rows the last aggregate read. */
  rowCount = 0;

  constructor(columns: () => ColumnSet) {
    this.columns = columns;
  }

  /** Row changes cost something to collect, so they are followed only while somebody asks. Gives a way to stop. */
  followRows(source: DataSourceApi<any>): () => void {
    if (this.followers++ === 0)
      this.unsubscribe = source.subscribeToRowChanges((changes) => this.note(changes));
    return () => {
      if (--this.followers > 0) return;
      this.unsubscribe!();
      this.flush();
    };
  }

  /** Gives a way to stop. */
  followClock(): () => void {
    const timer = setInterval(() => this.columns().refreshClock().length && this.announce(), CLOCK_MS);
    return () => clearInterval(timer);
  }

  /** Applies the waiting changes now, for a read that must be right. */
  flush(): void {
    if (this.timer === undefined) return;
    const { pending } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.pending = [];
    this.quietUntil = performance.now() + Math.max(MIN_PAUSE_MS, this.rowCount / ROWS_PER_MS);
    this.columns().refresh(pending === 'all' ? undefined : pending);
    this.announce();
  }

  /** New rows may differ only in their order, which no change reports and a running total follows. */
  noteNewRows(): void {
    if (this.followers) this.note('all');
  }

  private note(changes: RowChange[] | 'all'): void {
    if (changes === 'all' || this.pending === 'all' || this.pending.length + changes.length > MAX_REMEMBERED)
      this.pending = 'all';
    else this.pending.push(...changes);
    this.timer ??= setTimeout(() => this.flush(), Math.max(0, this.quietUntil - performance.now()));
  }

  private announce(): void {
    this.version.set(this.version.get() + 1);
  }
}
