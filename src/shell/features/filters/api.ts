import { actions, type ColumnFilter, type ResolvedColumn } from '../../../../state/index.ts';
import { Emitter } from '../../../base/index.ts';
import type { Services } from '../../core/services/services.ts';
import { GRID_FILTER_CHECKS } from './active.ts';
import { compileFilter } from './compile-filter.ts';
import { columnFilterDialog, gridFilterDialog } from './dialogs.ts';
import { isAboutText } from './labels.ts';
import { isList, OPERATORS } from './operators.ts';
import type { FilterApi } from './types.ts';

export function createFilterApi({
  store,
  columnModel,
  dialogs,
  filtersCleared,
}: Services<'store' | 'columnModel' | 'dialogs'> & { filtersCleared: Emitter }): FilterApi {
  function requireFilterable(id: string): ResolvedColumn {
    const column = store.view.columnsById[id];
    if (!column) throw new Error(`There is no column "${id}".`);
    if (!column.filterable) throw new Error(`The column "${id}" is not filterable.`);
    return column;
  }

  function checkFilter(filter: ColumnFilter): void {
    const column = requireFilterable(filter.columnId);
    const { id, dataType } = column;
    if (!Array.isArray(filter.predicates))
      throw new Error(`The filter on "${id}" needs a list of predicates.`);
    const offered = OPERATORS[dataType];
    for (const predicate of filter.predicates) {
      if (column.options && isAboutText(predicate)) continue;
      if (isList(predicate) || offered.includes(predicate.predicateId)) continue;
      const problem = `The ${dataType} column "${id}" has no operator "${predicate.predicateId}".`;
      throw new Error(`${problem} It has: In, NotIn, ${offered.join(', ')}.`);
    }
    const { error } = compileFilter(
      filter,
      dataType,
      columnModel.set.environment,
      columnModel.labelsOf(column),
    );
    if (error) throw new Error(`The filter on "${id}" cannot run. ${error}`);
  }

  return {
    getColumnFilters: () => store.view.columnFilters,
    getColumnFilter: (id) => store.view.columnFilters.find(({ columnId }) => columnId === id),
    setColumnFilter(filter) {
      checkFilter(filter);
      store.dispatch(actions.setColumnFilter(filter));
    },
    clearColumnFilter: (columnId) => store.dispatch(actions.setColumnFilter({ columnId, predicates: [] })),
    getGridFilter: () => store.view.gridFilter,
    setGridFilter(expression) {
      const error = expression.trim() && columnModel.set.compile(expression, GRID_FILTER_CHECKS).error;
      if (error) throw new Error(`The grid filter cannot run. ${error.message}`);
      store.dispatch(actions.setGridFilter({ expression }));
    },
    clearGridFilter: () => store.dispatch(actions.setGridFilter({ expression: '' })),
    clearFilters: () =>
      store.transact(() => {
        store.dispatch(actions.clearFilters({}));
        filtersCleared.emit();
      }),
    showColumnFilter: (id) => dialogs.open(columnFilterDialog, requireFilterable(id).id),
    showGridFilter: () => dialogs.open(gridFilterDialog),
  };
}
