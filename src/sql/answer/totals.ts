import type { View } from '../query/view.ts';
import type { Reader, Selection } from './selection.ts';

/** What some rows add up to. */
export interface Totals {
  leafCount: number;
  aggregations: Record<string, unknown>;
}

/** Selects the number of a group's rows, and the view's aggregates of them. */
export function selectTotals(view: View, selection: Selection): Reader<Totals> {
  const readCount = selection.count();
  const aggregates = view.aggregates.map(({ id, term }) => ({ id, read: selection.value(term) }));
  return (row) => {
    const leafCount = readCount(row);
    const results = aggregates.map(({ id, read }) => [id, leafCount ? read(row) : null]);
    return { leafCount, aggregations: Object.fromEntries(results) };
  };
}
