import { requirementsOf, requireSupport } from '../../../base/index.ts';
import { derivedReducers, remoteGroupFilters } from './figures.ts';
import { groupOrderOf } from './group-order.ts';
import { refuseLocalWork } from './refusals.ts';
import { requestOf } from './request.ts';
import type { Snapshot } from './snapshot.ts';
import { REMOTE_LAZY_STRINGS } from './lazy-strings.ts';
import type { AdaptableDataParams } from './types.ts';
import { watchReads } from './watch-reads.ts';

type PartNames =
  | 'groupKeys'
  | 'lazyLoadStartIndex'
  | 'lazyLoadBatchSize'
  | 'cursor'
  | 'counts'
  | 'scan'
  | 'columns'
  | 'distinct'
  | 'requires'
  | 'signal';

/** The part of a view's answer that is wanted. `aggregationReducers` stand in for the view's own. */
export type Part = Partial<Pick<AdaptableDataParams, PartNames | 'aggregationReducers'>>;

/** A host's own server may take a reducer that it does not know for a sum, so it has to confirm these too. */
const NEWER_REDUCERS = ['median', 'only', 'weightedAvg'];

/** All that a request requires of the server, and all that it has been given as `requires`. */
function allRequirementsOf(request: AdaptableDataParams): string[] {
  const reducers = Object.values(request.aggregationReducers).map(({ reducer }) => reducer);
  const newer = NEWER_REDUCERS.filter((name) => reducers.includes(name));
  return [...new Set([...requirementsOf(request), ...newer, ...(request.requires ?? [])])];
}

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
    ...derivedReducers(snapshot, groupOrder),
  };
  const groupFilters = remoteGroupFilters(snapshot);
  const whole = {
    ...request,
    aggregationReducers,
    groupOrder,
    ...(groupFilters && { groupFilters }),
    now,
    groupKeys: [],
    ...part,
  };
  const requires = allRequirementsOf(whole);
  const { params, read } = watchReads(requires.length ? { ...whole, requires } : whole);
  const reply = await data(params);

  // Rows that were never tested would pass for filtered ones.
  const hasFilters = filters.filterValue.length + filters.filterExpression.length > 0;
  const hasReadFilters =
    read.has('filterExpression') || (read.has('filterValue') && !filters.needsExpressions);
  if (hasFilters && !hasReadFilters) throw new Error(i18n.strings(REMOTE_LAZY_STRINGS).filterIgnored);
  return requireSupport(reply, requires);
}
