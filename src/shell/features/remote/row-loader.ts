import { isDeepEqual } from '../../../../expressions/values/index.ts';
import { isPromise, Revision } from '../../../base/index.ts';
import type { DataSourceDataParams } from '../../../grid/index.ts';
import { requestOf } from './request.ts';
import { snapshotOf, type Snapshot, type SnapshotServices } from './snapshot.ts';
import type { AdaptableDataParams } from './types.ts';
import { watchReads, type Watched } from './watch-reads.ts';

const WORKS = ['sortInfo', 'filterValue', 'groupBy', 'pivotBy'] as const;

type Work = (typeof WORKS)[number];

/** The part of a request that each kind of work depends on. */
function meaningsOf(snapshot: Snapshot): Record<Work, unknown> {
  const { sortInfo, filterValue, filterExpression, groupBy, pivotBy, columns, queries } = requestOf(snapshot);
  const isFiltered = filterValue.length + filterExpression.length > 0;
  return {
    sortInfo,
    filterValue: isFiltered && [filterValue, filterExpression, columns, queries],
    groupBy,
    pivotBy,
  };
}

/** Calls a `data` function that gives whole rows, and knows when its answer is out of date. */
export class RowLoader {
  /** Goes up when the function is to be called again. */
  readonly revision = new Revision();
  private readonly services: SnapshotServices;
  /** What the last call was about, and which parts of that the function has read. */
  private lastCall?: { meanings: Record<Work, unknown>; read: ReadonlySet<Watched> };
  /** Whether the view has asked for other rows since the last reply. */
  private isRequeryPending = false;
  /** A reply's changes are reported in a later task, by when another reply may have come. */
  private readonly requeriedRows = new WeakSet<readonly unknown[]>();

  constructor(services: SnapshotServices) {
    this.services = services;
  }

  load(data: (params: AdaptableDataParams) => unknown, { signal }: DataSourceDataParams<unknown>): unknown {
    this.isRequeryPending ||= this.isOutdated();
    const request = { ...requestOf(snapshotOf(this.services)), now: Date.now(), signal };
    // A function may look only after it has awaited something, by when the view may have changed.
    const { params, read } = watchReads(request, () => queueMicrotask(this.reloadIfOutdated));
    // These come from a snapshot of their own, because the function is free to change its request.
    this.lastCall = { meanings: meaningsOf(snapshotOf(this.services)), read };
    const reply = data(params);
    if (!isPromise(reply)) return this.noteReply(reply);
    return reply.then((settled) => (signal?.aborted ? settled : this.noteReply(settled)));
  }

  /** Whether these rows were loaded because the view's filters, sorting, grouping or pivot changed. */
  isRequery(loadedRows: readonly unknown[] | undefined): boolean {
    return loadedRows !== undefined && this.requeriedRows.has(loadedRows);
  }

  readonly reloadIfOutdated = (): void => {
    if (!this.isOutdated()) return;
    this.lastCall = undefined;
    this.isRequeryPending = true;
    this.revision.increment();
  };

  private noteReply(reply: unknown): unknown {
    const rows = Array.isArray(reply) ? reply : (reply as { data?: unknown } | undefined)?.data;
    if (!Array.isArray(rows)) return reply;
    if (this.isRequeryPending) this.requeriedRows.add(rows);
    else this.requeriedRows.delete(rows);
    this.isRequeryPending = false;
    return reply;
  }

  private isOutdated(): boolean {
    const { lastCall } = this;
    const { shouldReloadData: rule, lazyLoad, data } = this.services.host.props;
    if (!lastCall || lazyLoad || typeof data !== 'function') return false;
    const wasRead = (work: Work): boolean =>
      lastCall.read.has(work) || (work === 'filterValue' && lastCall.read.has('filterExpression'));
    const works = WORKS.filter((work) => (typeof rule === 'object' ? rule[work] : rule) ?? wasRead(work));
    if (!works.length) return false;
    const meanings = meaningsOf(snapshotOf(this.services));
    return works.some((work) => !isDeepEqual(meanings[work], lastCall.meanings[work]));
  }
}
