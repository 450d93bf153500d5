import type { Unsubscribe } from '../../../base/index.ts';
import type { RowChange } from '../../../engine/index.ts';
import { isSameProp, type SourceCore } from '../../core/index.ts';

/**
 * Tells a selection which rows have been removed. A key that was never among the rows is left alone, because a host may
 * give its selection before its data. So is a row that a server's filter has taken away, which still exists.
 */
export class RemovedRows<T> {
  private readonly source: SourceCore<T>;
  private readonly onRemoved: (ids: ReadonlySet<unknown>) => void;
  private ids = new Set<unknown>();
  private unsubscribe?: Unsubscribe;
  /** What the server was asked to do for the rows at hand. */
  private remoteWork: unknown;
  private isFromOtherQuery = false;

  /** A row that is reported may have been added again since. */
  constructor(source: SourceCore<T>, onRemoved: (ids: ReadonlySet<unknown>) => void) {
    this.source = source;
    this.onRemoved = onRemoved;
  }

  /** To be called on each commit. Listening makes the engine list its changes, so it is done only while it is needed. */
  commit(isNeeded: boolean): void {
    if (!isNeeded) {
      this.stop();
      return;
    }
    const { requests, api, props, isLazy } = this.source;
    const remoteWork = typeof props.data === 'function' && !isLazy ? requests.describeWork() : undefined;
    if (this.unsubscribe && requests.isLoading) this.isFromOtherQuery ||= !isSameProp(remoteWork, this.remoteWork);
    this.remoteWork = remoteWork;
    this.unsubscribe ??= api.subscribeToRowChanges((changes) => this.note(changes));
    this.report();
  }

  stop(): void {
    this.unsubscribe?.();
    this.unsubscribe = undefined;
    this.isFromOtherQuery = false;
    this.ids.clear();
  }

  private note(changes: RowChange<T>[]): void {
    for (const change of changes) {
      if (change.type === 'delete') this.ids.add(change.primaryKey);
    }
    // Changes may be applied for a read during a render, when the host must not be called.
    if (this.ids.size > 0) queueMicrotask(() => this.report());
  }

  private report(): void {
    const { ids, source, isFromOtherQuery } = this;
    // A query library takes the rows away while it loads, and most of them come back.
    if (source.isLoading || !source.props.data) return;
    if (!source.rows.busy) this.isFromOtherQuery = false;
    if (ids.size === 0) return;
    this.ids = new Set();
    if (!isFromOtherQuery) this.onRemoved(ids);
  }
}
