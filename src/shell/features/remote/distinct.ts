import type { RemoteValues } from '../../../grid/index.ts';
import type { ValueSource } from '../filters/index.ts';
import { askServer } from './ask.ts';
import { nameOf } from './names.ts';
import type { Snapshot } from './request.ts';
import { REMOTE_STRINGS } from './strings.ts';

/** A column's values on the server, among the rows that pass the view's other filters. It rejects with words for the user. */
export async function remoteDistinct(
  whole: Snapshot,
  columnId: string,
  { search, limit, signal }: Parameters<ValueSource>[1],
): Promise<RemoteValues> {
  const view = {
    ...whole.view,
    columnSorting: [],
    groupBy: [],
    pivot: undefined,
    grandTotalRow: false as const,
  };
  const distinct = { field: nameOf(view, columnId), search: search || undefined, limit };
  const reply = (await askServer({ ...whole, view }, { distinct, signal }, [
    columnId,
  ])) as Partial<RemoteValues> | null;
  if (!Array.isArray(reply?.values)) throw new Error(whole.i18n.strings(REMOTE_STRINGS).noValues);
  return { values: reply.values, totalCount: reply.totalCount ?? reply.values.length };
}
