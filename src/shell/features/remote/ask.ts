import { derivedReducers, groupOrderOf } from './group-order.ts';
import { refuseLocalWork } from './refusals.ts';
import { requestOf } from './request.ts';
import type { Snapshot } from './snapshot.ts';
import { REMOTE_STRINGS } from './strings.ts';
import type { AdaptableDataParams } from './types.ts';
import { watchReads } from './watch-reads.ts';

type PartNames =
  | 'groupKeys'
  | 'lazyLoadStartIndex'
  | 'lazyLoadBatchSize'
  | 'cursor'
  | 'counts'
  | 'scan'
  | 'distinct'
  | 'signal';

/** The part of a view's answer that is wanted. `aggregationReducers` stand in for the view's own. */
export type Part = Partial<Pick<AdaptableDataParams, PartNames | 'aggregationReducers'>>;

/** Asks the host's `data` function for part of a lazily loaded view. `others` are further columns that the server must know. */
export async function askServer(
  snapshot: Snapshot,
  part: Part,
  others: readonly string[] = [],
): Promise<unknown> {
  const { view, props, filters, i18n, now } = snapshot;
  const { data } = props;
  if (typeof data !== 'function') throw new Error('With lazyLoad, the data prop must be a function.');
  part.signal?.throwIfAborted();
  refuseLocalWork(snapshot, others);

  const request = requestOf(snapshot);
  const level = view.groupBy[(part.groupKeys?.length ?? 0) + (part.scan?.depth ?? 0)];
  const groupOrder = level === undefined ? undefined : groupOrderOf(snapshot, level);
  const aggregationReducers = {
    ...request.aggregationReducers,
    ...derivedReducers(snapshot, groupOrder ?? []),
  };
  const { params, read } = watchReads({
    ...request,
    aggregationReducers,
    groupOrder,
    now,
    groupKeys: [],
    ...part,
  });
  const reply = await data(params);

  // Rows that were never tested would pass for filtered ones.
  const hasFilters = filters.filterValue.length + filters.filterExpression.length > 0;
  const hasReadFilters =
    read.has('filterExpression') || (read.has('filterValue') && !filters.needsExpressions);
  if (hasFilters && !hasReadFilters) throw new Error(i18n.strings(REMOTE_STRINGS).filterIgnored);
  return reply;
}
