import { actions, type ResolvedColumn } from '../../../../state/index.ts';
import type { Shell } from '../../core/shell.ts';
import { compileFilter, GRID_FILTER_CHECKS } from './active.ts';
import { isList, OPERATORS } from './operators.ts';
import type { FilterApi } from './types.ts';

export function createFilterApi(shell: Shell): FilterApi {
  function filterable(id: string): ResolvedColumn {
    const column = shell.view.columnsById[id];
    if (!column?.filterable)
      throw new Error(column ? `The column "${id}" is not filterable.` : `There is no column "${id}".`);
    return column;
  }
  return {
    getColumnFilters: () => shell.view.columnFilters,
    getColumnFilter: (id) => shell.view.columnFilters.find(({ columnId }) => columnId === id),
    setColumnFilter(filter) {
      const { id, dataType } = filterable(filter.columnId);
      if (!Array.isArray(filter.predicates))
        throw new Error(`The filter on "${id}" needs a list of predicates.`);
      const offered = OPERATORS[dataType];
      const unfit = filter.predicates.find(
        (predicate) => !isList(predicate) && !offered.includes(predicate.predicateId),
      );
      if (unfit)
        throw new Error(
          `The ${dataType} column "${id}" has no operator "${unfit.predicateId}". It has: In, NotIn, ${offered.join(', ')}.`,
        );
      const { error } = compileFilter(filter, dataType, shell.columns.environment);
      if (error) throw new Error(`The filter on "${id}" cannot run. ${error}`);
      shell.dispatch(actions.setColumnFilter(filter));
    },
    clearColumnFilter: (columnId) => shell.dispatch(actions.setColumnFilter({ columnId, predicates: [] })),
    getGridFilter: () => shell.view.gridFilter,
    setGridFilter(expression) {
      const error = expression.trim() && shell.columns.compile(expression, GRID_FILTER_CHECKS).error;
      if (error) throw new Error(`The grid filter cannot run. ${error.message}`);
      shell.dispatch(actions.setGridFilter({ expression }));
    },
    clearGridFilter: () => shell.dispatch(actions.setGridFilter({ expression: '' })),
    clearFilters: () =>
      shell.store.transact(() => {
        shell.dispatch(actions.clearFilters({}));
        if (shell.state.quickSearch.filterRows) shell.api.quickSearchApi.setFilterRows(false);
      }),
    showColumnFilter: (id) => shell.openDialog('columnFilter', filterable(id).id),
    showGridFilter: () => shell.openDialog('gridFilter'),
  };
}
