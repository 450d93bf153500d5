import type { ColumnSet } from '../../../../expressions/index.ts';
import {
  BackgroundJob,
  pace,
  Revision,
  runSliced,
  type Task,
  type Unsubscribe,
} from '../../../base/index.ts';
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

type RowChanges = DataSourceRowChange<RowData>[] | 'all';

/**
 * Keeps expressions that aggregate, or read the clock, current. A burst of row changes costs one refresh. A background job
 * that reads aggregates names the refresher in its `after`.
 */
export class ExpressionRefresher {
  /** Goes up when results may have changed. */
  readonly revision = new Revision();
  private readonly job: BackgroundJob;
  private readonly columnModel: ColumnModel;
  private readonly dataSource: ShellDataSource;
  private readonly getRowCount: () => number;
  private pending: RowChanges = [];
  /** The changes that a sliced refresh is working on. */
  private inHand: RowChanges = [];
  private followerCount = 0;
  private unsubscribe?: Unsubscribe;

  /** `getRowCount` returns how many rows the last aggregate read. */
  constructor(columnModel: ColumnModel, dataSource: ShellDataSource, getRowCount: () => number) {
    this.columnModel = columnModel;
    this.dataSource = dataSource;
    this.getRowCount = getRowCount;
    this.job = new BackgroundJob({
      run: (signal) => (this.isLarge ? this.refreshInSlices(signal) : this.refresh()),
      priority: 'high',
      // The scheduler sees only part of the cost. The rest is paid by whatever sorts or filters by the results.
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

  /** Applies the changes that wait now, in slices if there are many rows. It then returns a promise. */
  catchUp(): Promise<void> | undefined {
    return this.job.catchUp();
  }

  /** Applies the waiting changes at once, which with many rows freezes the page. Only a synchronous read needs it. */
  flush(): void {
    if (!this.isLarge) this.job.flush();
    if (this.inHand.length === 0 && this.pending.length === 0) return;
    this.job.cancel();
    this.refresh();
  }

  /** Computes the first aggregates of some columns in slices. Returns a function that stops the work. */
  prepare(set: ColumnSet, columnIds: readonly string[]): Unsubscribe {
    const controller = new AbortController();
    // A pass keeps its own failure for its readers, so only aborting rejects.
    runSliced(prepareColumns(set, columnIds), controller.signal).then(this.revision.increment, () => {});
    return () => controller.abort();
  }

  /** New rows may differ only in their order, which no change reports and a running total follows. */
  invalidate(): void {
    if (this.followerCount > 0) this.enqueue('all');
  }

  private get isLarge(): boolean {
    return this.getRowCount() > pace.smallData;
  }

  private enqueue(changes: RowChanges): void {
    // The changes of a tree are also those of parents, which aggregates do not read.
    this.pending = join(this.pending, this.dataSource.isTree ? 'all' : changes);
    this.job.request();
  }

  private refresh(): void {
    const changes = join(this.inHand, this.pending);
    this.inHand = [];
    this.pending = [];
    this.columnModel.set.refresh(toList(changes));
    this.revision.increment();
  }

  private async refreshInSlices(signal: AbortSignal): Promise<void> {
    const { set } = this.columnModel;
    const changes = this.pending;
    this.inHand = changes;
    this.pending = [];
    try {
      await runSliced(set.refreshInSteps(toList(changes)), signal);
    } catch {
      // Only `flush` aborts the work, and it has applied the changes itself.
      return;
    }
    if (signal.aborted) return;
    this.inHand = [];
    // Columns that were defined meanwhile may have read the old results.
    if (this.columnModel.set !== set) this.columnModel.set.refresh(toList(changes));
    this.revision.increment();
  }
}

/** Computes the aggregates that some columns need, so that their readers do not have to all at once. */
export function* prepareColumns(set: ColumnSet, columnIds: Iterable<string>): Task {
  for (const id of columnIds) yield* set.prepare(id);
}

/** It may add to the first list. */
function join(first: RowChanges, second: RowChanges): RowChanges {
  if (first === 'all' || second === 'all' || first.length + second.length > MAX_PENDING_CHANGES) return 'all';
  first.push(...second);
  return first;
}

function toList(changes: RowChanges): DataSourceRowChange<RowData>[] | undefined {
  return changes === 'all' ? undefined : changes;
}
