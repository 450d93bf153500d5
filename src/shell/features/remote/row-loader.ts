import { isDeepEqual } from '../../../../expressions/values/index.ts';
import { Revision } from '../../../base/index.ts';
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

  constructor(services: SnapshotServices) {
    this.services = services;
  }

  load(data: (params: AdaptableDataParams) => unknown, { signal }: DataSourceDataParams<unknown>): unknown {
    const request = { ...requestOf(snapshotOf(this.services)), now: Date.now(), signal };
    // A function may look only after it has awaited something, by when the view may have changed.
    const { params, read } = watchReads(request, () => queueMicrotask(this.reloadIfOutdated));
    // These come from a snapshot of their own, because the function is free to change its request.
    this.lastCall = { meanings: meaningsOf(snapshotOf(this.services)), read };
    return data(params);
  }

  readonly reloadIfOutdated = (): void => {
    const { lastCall } = this;
    const { shouldReloadData: rule, lazyLoad, data } = this.services.host.props;
    if (!lastCall || lazyLoad || typeof data !== 'function') return;
    const wasRead = (work: Work): boolean =>
      lastCall.read.has(work) || (work === 'filterValue' && lastCall.read.has('filterExpression'));
    const works = WORKS.filter((work) => (typeof rule === 'object' ? rule[work] : rule) ?? wasRead(work));
    if (!works.length) return;
    const meanings = meaningsOf(snapshotOf(this.services));
    if (works.every((work) => isDeepEqual(meanings[work], lastCall.meanings[work]))) return;
    this.lastCall = undefined;
    this.revision.increment();
  };
}
