// What the server says of one column as a whole.
import { printColumn } from '../../../../expressions/internal.ts';
import { toNumber } from '../../../../expressions/values/index.ts';
import type { RemoteValues } from '../../../grid/index.ts';
import type { ValueSource } from '../filters/index.ts';
import { askServer } from './ask.ts';
import { nameOf } from './column-names.ts';
import { requestOf } from './request.ts';
import { asPlainRows, withoutFilters, type Snapshot } from './snapshot.ts';
import { REMOTE_LAZY_STRINGS } from './lazy-strings.ts';

/** The calculated column through which a server lists the days of a column's dates. */
const DAY_COLUMN = '$day';

/** A column's values, among the rows that pass the view's other filters. It rejects with words for the user. */
export async function fetchValues(
  snapshot: Snapshot,
  columnId: string,
  { search, limit, signal, byDay }: Parameters<ValueSource>[1],
): Promise<RemoteValues> {
  const field = byDay ? DAY_COLUMN : nameOf(snapshot.view, columnId);
  const distinct = { field, search: search || undefined, limit };
  const dayColumn = { expression: `DAY(${printColumn(columnId)})`, dataType: 'date' } as const;
  const columns = byDay && { columns: { ...requestOf(snapshot).columns, [DAY_COLUMN]: dayColumn } };
  const reply = (await askServer(asPlainRows(snapshot), { distinct, signal, ...columns }, [
    columnId,
  ])) as Partial<RemoteValues> | null;
  if (!Array.isArray(reply?.values)) throw new Error(snapshot.i18n.strings(REMOTE_LAZY_STRINGS).noValues);
  return { values: reply.values, totalCount: reply.totalCount ?? reply.values.length };
}

/** A column's least and greatest numbers in all rows, whatever the filters. Undefined if it has none. */
export async function fetchRange(
  snapshot: Snapshot,
  columnId: string,
  signal: AbortSignal,
): Promise<{ min: number; max: number } | undefined> {
  const { view, i18n } = snapshot;
  const field = nameOf(view, columnId);
  const aggregationReducers = { min: { field, reducer: 'min' }, max: { field, reducer: 'max' } };
  // A server that does not know `counts` sends a batch of rows too, so that is kept small.
  const part = {
    aggregationReducers,
    counts: 'only',
    lazyLoadStartIndex: 0,
    lazyLoadBatchSize: 1,
    signal,
  } as const;
  const reply = (await askServer(withoutFilters(asPlainRows(snapshot)), part, [columnId])) as {
    aggregations?: Record<string, unknown>;
  } | null;
  if (!reply?.aggregations)
    throw new Error(i18n.strings(REMOTE_LAZY_STRINGS).noRange(view.columnsById[columnId].label));
  const min = toNumber(reply.aggregations.min);
  const max = toNumber(reply.aggregations.max);
  return Number.isFinite(min) && Number.isFinite(max) ? { min, max } : undefined;
}
