import type { Snapshot } from './request.ts';
import type { AdaptableDataParams } from './types.ts';

export function filtersOf({ view }: Snapshot): Pick<AdaptableDataParams, 'filterValue' | 'filterExpression'> {
  if (view.columnFilters.length) throw new Error('Column filters cannot be sent to a server yet.');
  return { filterValue: [], filterExpression: view.gridFilter ? [view.gridFilter] : [] };
}
