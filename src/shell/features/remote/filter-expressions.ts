import { printColumn, printText } from '../../../../expressions/internal.ts';
import type { SavedValue } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { activeFilters, conditionOf, gridFilterOf, planOf } from '../filters/index.ts';
import { searchedColumns, selectSearchText } from '../quick-search/index.ts';

/** The parts of a remote request that say which rows pass. Both name columns by id. */
export interface RemoteFilters {
  filterExpression: string[];
  filterValue: {
    id: string;
    field: string;
    filter: { type: string; operator: 'in' | 'notIn'; value: SavedValue[] };
  }[];
}

/**
 * The current view's column filters, grid filter and filtering search, for a server. `except` leaves one column's filter out,
 * for its list of values. Relative dates come as today's days, so call it on every render and compare what it gives by value.
 * A filter with an error is left out, as it is in the browser.
 */
export function remoteFilters(
  services: Services<'store' | 'columnModel' | 'i18n'>,
  except?: string,
): RemoteFilters {
  const { store, columnModel } = services;
  const { view, state } = store;
  const { environment } = columnModel.set;
  const parts: RemoteFilters = { filterExpression: [], filterValue: [] };
  for (const {
    filter,
    column: { id, dataType },
    error,
  } of activeFilters(services)) {
    if (id === except || error) continue;
    const { lists, condition } = planOf(filter, printColumn(id), dataType, environment);
    if (condition) parts.filterExpression.push(condition);
    for (const list of lists) {
      const operator = list.predicateId === 'In' ? 'in' : 'notIn';
      if (dataType === 'array')
        parts.filterExpression.push(conditionOf(list, printColumn(id), dataType, environment));
      else
        parts.filterValue.push({
          id,
          field: id,
          filter: { type: dataType === 'text' ? 'string' : dataType, operator, value: list.inputs! },
        });
    }
  }
  if (view.gridFilter && !gridFilterOf(services)?.error) parts.filterExpression.push(view.gridFilter);

  const text = state.quickSearch.filterRows && selectSearchText(state);
  if (text) {
    // A server has neither the host's getters nor the other rows that an aggregate reads.
    const runsThere = (id: string): boolean =>
      !columnModel.set.error(id) &&
      !columnModel.set.dependsOnRows(id) &&
      [id, ...columnModel.set.dependencies(id)].every((used) => !view.columnsById[used].valueGetter);
    const searches = searchedColumns(view)
      .filter(({ id }) => runsThere(id))
      .map(({ id }) => `CONTAINS(${printColumn(id)}, ${printText(text)})`);
    parts.filterExpression.push(searches.join(' OR ') || 'FALSE');
  }
  return parts;
}
