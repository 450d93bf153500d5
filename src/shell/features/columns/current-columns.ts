import type { ColumnSet } from '../../../../expressions/index.ts';
import { hasAggregates } from '../../core/services/column-sets.ts';
import type { Services } from '../../core/services/services.ts';

/** Returns the columns, after bringing their aggregates up to date with every write so far. */
export function getCurrentColumns(services: Services<'dataSource' | 'columnModel' | 'refresher'>): ColumnSet {
  const { dataSource, columnModel, refresher } = services;
  const { set } = columnModel;
  if (hasAggregates(set)) dataSource.api.flush();
  refresher.flush();
  return set;
}
