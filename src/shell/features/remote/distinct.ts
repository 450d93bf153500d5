import type { RemoteValues } from '../../../engine/request.ts';
import type { Shell } from '../../core/shell.ts';
import { askServer } from './ask.ts';
import { nameOf } from './names.ts';
import { snapshotOf } from './request.ts';

/** A column's values on the server, among the rows that pass the view's other filters. It rejects with words for the user. */
export async function remoteDistinct(
  shell: Shell,
  columnId: string,
  { search, limit, signal }: { search?: string; limit?: number; signal?: AbortSignal } = {},
): Promise<RemoteValues> {
  const whole = snapshotOf(shell, columnId);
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
  if (!Array.isArray(reply?.values)) throw new Error(shell.strings.remote.noValues);
  return { values: reply.values, totalCount: reply.totalCount ?? reply.values.length };
}
