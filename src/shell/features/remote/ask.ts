import { derivedReducers, groupOrderOf } from './group-order.ts';
import { refuseLocalWork } from './refusals.ts';
import { requestOf, type Snapshot } from './request.ts';
import { REMOTE_STRINGS } from './strings.ts';
import type { AdaptableDataParams } from './types.ts';
import { watchReads } from './watched.ts';

/** The part of a view's answer that is wanted. */
export type Part = Pick<
  AdaptableDataParams,
  'groupKeys' | 'lazyLoadStartIndex' | 'lazyLoadBatchSize' | 'distinct' | 'signal'
>;

/** Asks the host's `data` function for part of a lazily loaded view. `others` are further columns that the server must know. */
export async function askServer(
  snapshot: Snapshot,
  part: Part,
  others: readonly string[] = [],
): Promise<unknown> {
  const {
    view,
    props: { data },
    filters,
    i18n,
    now,
  } = snapshot;
  if (typeof data !== 'function') throw new Error('With lazyLoad, the data prop must be a function.');
  part.signal?.throwIfAborted();
  refuseLocalWork(snapshot, others);
  const request = requestOf(snapshot);
  const level = view.groupBy[part.groupKeys?.length ?? 0];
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
  const isFiltered = read.has('filterExpression') || (read.has('filterValue') && !filters.needsExpressions);
  if (!isFiltered && filters.filterValue.length + filters.filterExpression.length)
    throw new Error(i18n.strings(REMOTE_STRINGS).filterIgnored);
  return reply;
}
