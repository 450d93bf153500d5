import { BackgroundJob, Revision, type Unsubscribe } from '../../../base/index.ts';
import type { DataSourceRowChange } from '../../../grid/index.ts';
import type { ColumnModel } from './column-model.ts';
import type { ShellDataSource } from './data-source.ts';
import type { RowData } from './grid-types.ts';

/** Past this many changes, renewing every aggregate is cheaper than finding the touched ones. */
const MAX_PENDING_CHANGES = 10_000;
const MIN_PAUSE_MS = 100;
/** A refresh leads to a pass over all rows, so the pause between two grows with them: half a second for a million. */
const ROWS_PER_MS = 2000;
const CLOCK_MS = 60_000;

/** Keeps expressions that aggregate, or read the clock, current. A burst of row changes costs one refresh. */
export class ExpressionRefresher {
  /** Goes up when results may have changed. */
  readonly revision = new Revision();
  /** A job that reads aggregates names this one in its `after`. */
  readonly job: BackgroundJob;
  private readonly columnModel: ColumnModel;
  private readonly dataSource: ShellDataSource;
  private pending: DataSourceRowChange<RowData>[] | 'all' = [];
  private followerCount = 0;
  private unsubscribe?: Unsubscribe;

  /** `getRowCount` returns how many rows the last aggregate read. */
  constructor(columnModel: ColumnModel, dataSource: ShellDataSource, getRowCount: () => number) {
    this.columnModel = columnModel;
    this.dataSource = dataSource;
    this.job = new BackgroundJob({
      run: () => this.refresh(),
      priority: 'high',
      // The scheduler cannot measure the cost, which is paid later by whoever reads the results.
      get minPause() {
        return Math.max(MIN_PAUSE_MS, getRowCount() / ROWS_PER_MS);
      },
    });
  }

  /** Row changes cost something to collect, so they are followed only while there is a follower. */
  followRows(): Unsubscribe {
    this.followerCount++;
    this.unsubscribe ??= this.dataSource.api.subscribeToRowChanges((changes) => this.enqueue(changes));
    return () => {
      this.followerCount--;
      if (this.followerCount > 0) return;
      this.unsubscribe?.();
      this.unsubscribe = undefined;
      this.flush();
    };
  }

  followClock(): Unsubscribe {
    const timer = setInterval(() => {
      const changedColumns = this.columnModel.set.refreshClock();
      if (changedColumns.length) this.revision.increment();
    }, CLOCK_MS);
    return () => clearInterval(timer);
  }

  /** Applies the waiting changes now, for a read that must be right. */
  flush(): void {
    this.job.flush();
  }

  /** New rows may differ only in their order, which no change reports and a running total follows. */
  invalidate(): void {
    if (this.followerCount > 0) this.enqueue('all');
  }

  private enqueue(changes: DataSourceRowChange<RowData>[] | 'all'): void {
    if (
      changes === 'all' ||
      // The changes of a tree are also those of parents, which aggregates do not read.
      this.dataSource.isTree ||
      this.pending === 'all' ||
      this.pending.length + changes.length > MAX_PENDING_CHANGES
    ) {
      this.pending = 'all';
    } else {
      this.pending.push(...changes);
    }
    this.job.request();
  }

  private refresh(): void {
    const { pending } = this;
    this.pending = [];
    this.columnModel.set.refresh(pending === 'all' ? undefined : pending);
    this.revision.increment();
  }
}
