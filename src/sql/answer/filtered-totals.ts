import type { RemoteTotals } from '../../engine/request.ts';
import { VIEW_LIMITS } from '../core/limits.ts';
import type { Context } from './context.ts';
import { fillPivots } from './pivot.ts';
import { Selection } from './selection.ts';
import { selectTotals, type Totals } from './totals.ts';

/** The results of all rows that pass the filters, before any `showAs`. */
export async function readFilteredTotals(context: Context): Promise<RemoteTotals & Totals> {
  const { view } = context;
  const selection = new Selection(view.writer);
  const readTotals = selectTotals(view, selection);
  const [row = []] = await context.runTotals(`${selection.sql} ${view.from(view.filters)}`);
  const totals = readTotals(row);
  const { pivotBy } = view.request;
  if (!pivotBy.length) return totals;

  const pivot = { totals: totals.aggregations };
  const fields = pivotBy.map(({ field }) => `"${field}"`).join(' and ');
  await fillPivots(view, {
    conditions: view.filters,
    levels: [],
    findPivot: () => pivot,
    limit: VIEW_LIMITS.pivotKeys,
    refusal: `A pivot has at most ${VIEW_LIMITS.pivotKeys} column keys, and ${fields} would make more. Filter the rows, or pivot by another field.`,
    run: context.runTotals,
  });
  return { ...totals, pivot };
}
