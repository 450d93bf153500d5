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
    if (!this.unsubscribe) {
      this.remoteWork = this.source.requests.describeWork();
      this.unsubscribe = this.source.api.subscribeToRowChanges((changes) => this.onRowChanges(changes));
    }
    this.report();
  }

  stop(): void {
    this.unsubscribe?.();
    this.unsubscribe = undefined;
    this.ids.clear();
  }

  private onRowChanges(changes: RowChange<T>[]): void {
    const { api, requests, props } = this.source;
    const isServerReply = typeof props.data === 'function' && api.getDataThatCaused(changes) !== undefined;
    const previousWork = this.remoteWork;
    if (isServerReply) this.remoteWork = requests.describeWork();
    const answersOtherQuery = !isSameProp(this.remoteWork, previousWork);
    if (!answersOtherQuery) this.note(changes);
  }

  private note(changes: RowChange<T>[]): void {
    for (const change of changes) {
      if (change.type === 'delete') this.ids.add(change.primaryKey);
    }
    // Changes may be applied for a read during a render, when the host must not be called.
    if (this.ids.size > 0) queueMicrotask(() => this.report());
  }

  private report(): void {
    const { ids, source } = this;
    // A query library takes the rows away while it loads, and most of them come back.
    if (source.isLoading || !source.props.data) return;
    if (ids.size === 0) return;
    this.ids = new Set();
    this.onRemoved(ids);
  }
}
