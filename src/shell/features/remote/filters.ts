import { printColumn, printText } from '../../../../expressions/internal.ts';
import type { DataType } from '../../../../expressions/values/index.ts';
import type { ColumnFilter, PredicateId, ResolvedColumn, ResolvedView } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { Figures } from '../../core/view-grid/reducers.ts';
import {
  activeFilters,
  activeGroupFilters,
  conditionOf,
  gridFilterOf,
  isComplete,
  planOf,
  toSavedValue,
  toValueFilter,
  toValueKey,
} from '../filters/index.ts';
import { createSearchPattern, searchedColumns, selectSearchText } from '../quick-search/index.ts';
import { nameOf } from './column-names.ts';
import type { AdaptableDataParams } from './types.ts';

type FilterServices = Services<'store' | 'columnModel' | 'i18n'>;
type FilterValue = AdaptableDataParams['filterValue'][number];

/** A group filter that can run. It names its own levels, so it also holds in a request with other groups, such as a chart's. */
export interface GroupFilterPlan {
  /** The ids of the grouped columns, from the top level down to the one that is filtered. */
  levels: string[];
  figureId: string;
  figures: Figures;
  condition?: string;
  top?: number;
  bottom?: number;
}

/** The parts of a request that say which rows pass. */
export interface Filters extends Pick<AdaptableDataParams, 'filterValue' | 'filterExpression' | 'search'> {
  /** Whether `filterExpression` holds something that `filterValue` does not. */
  needsExpressions: boolean;
  /** The ids of the filtered columns. */
  columnIds: string[];
  groupFilters: GroupFilterPlan[];
}

export const NO_FILTERS: Filters = {
  filterValue: [],
  filterExpression: [],
  needsExpressions: false,
  columnIds: [],
  groupFilters: [],
};

const OPERATORS: Partial<Record<DataType, Partial<Record<PredicateId, string>>>> = {
  number: {
    Equals: 'eq',
    GreaterThan: 'gt',
    GreaterThanOrEqual: 'gte',
    LessThan: 'lt',
    LessThanOrEqual: 'lte',
  },
  text: { Is: 'eq', Contains: 'includes', StartsWith: 'startsWith', EndsWith: 'endsWith' },
};

export function filterValueOf(
  view: ResolvedView,
  { id, dataType }: ResolvedColumn,
  operator: string,
  value: unknown,
): FilterValue {
  return {
    id,
    field: nameOf(view, id),
    filter: { type: dataType === 'text' ? 'string' : dataType, operator, value },
  };
}

/** A column's filter in the grid's own operators, for servers without AdaptableQL. It is empty if they cannot say all of it. */
function inGridOperators(view: ResolvedView, column: ResolvedColumn, filter: ColumnFilter): FilterValue[] {
  const predicates = filter.predicates.filter(isComplete);
  if (predicates.length > 1 && filter.predicatesOperator === 'OR') return [];
  const values = predicates.flatMap(({ predicateId, inputs }) => {
    const operator = OPERATORS[column.dataType]?.[predicateId];
    return operator ? { ...filterValueOf(view, column, operator, inputs?.[0]), isInExpression: true } : [];
  });
  return values.length === predicates.length ? values : [];
}

/** The quick search, if it filters rows. */
function searchOf({ store, columnModel }: FilterServices): {
  expression?: string;
  search?: Filters['search'];
} {
  const { view, state } = store;
  const text = state.quickSearch.filterRows && selectSearchText(state);
  if (!text) return {};
  const { set } = columnModel;
  // A server does not have the host's getters.
  const runsOnServer = ({ id }: ResolvedColumn): boolean =>
    !set.error(id) && [id, ...set.dependencies(id)].every((used) => !view.columnsById[used].valueGetter);
  const columns = searchedColumns(view).filter(runsOnServer);
  const ids = columns.filter((column) => !columnModel.labelsOf(column)).map(({ id }) => id);
  const pattern = createSearchPattern(text);
  const labelTests = columns.flatMap((column) => {
    const { id, dataType } = column;
    const found = columnModel.labelsOf(column)?.options.filter(({ label }) => pattern.test(label)) ?? [];
    const inputs = found.map(({ value }) => toSavedValue(toValueKey(value, dataType), dataType));
    return inputs.length
      ? `(${conditionOf({ predicateId: 'In', inputs }, printColumn(id), dataType, set.environment)})`
      : [];
  });
  const textTests = ids.map((id) => `CONTAINS(${printColumn(id)}, ${printText(text)})`);
  const expression = [...textTests, ...labelTests].join(' OR ') || 'FALSE';
  // A server's own search would miss the rows that match by a label.
  if (labelTests.length > 0) return { expression };
  return { expression, search: { text, columns: ids.map((id) => nameOf(view, id)), replaces: expression } };
}

function groupFiltersOf(services: FilterServices): GroupFilterPlan[] {
  const { groupBy } = services.store.view;
  return activeGroupFilters(services).flatMap(({ filter, figureId, figures, condition, error }) => {
    const levels = groupBy.slice(0, groupBy.indexOf(filter.groupBy) + 1);
    return error ? [] : { levels, figureId, figures, condition, top: filter.top, bottom: filter.bottom };
  });
}

/**
 * The current view's filters and filtering search, for a server. `except` leaves out one column's filter and the group filters,
 * for its list of values. Relative dates come as today's days, so call it on every render and compare what it gives by value.
 * A filter with an error is left out, as it is in the browser.
 */
export function filtersOf(services: FilterServices, except?: string): Filters {
  const { view } = services.store;
  const { environment } = services.columnModel.set;
  const active = activeFilters(services)
    .filter(({ column, error }) => column.id !== except && !error)
    .map(({ column, filter }) => {
      const labels = services.columnModel.labelsOf(column);
      return {
        column,
        filter: labels ? toValueFilter(filter, column.dataType, environment, labels) : filter,
      };
    });
  const lists: FilterValue[] = [];
  const expressions: string[] = [];
  for (const { filter, column } of active) {
    const name = printColumn(column.id);
    const plan = planOf(filter, name, column.dataType, environment);
    if (plan.condition) expressions.push(plan.condition);
    for (const list of plan.lists) {
      if (column.dataType === 'array')
        expressions.push(conditionOf(list, name, column.dataType, environment));
      else lists.push(filterValueOf(view, column, list.predicateId === 'In' ? 'in' : 'notIn', list.inputs));
    }
  }
  if (view.gridFilter && !gridFilterOf(services)?.error) expressions.push(view.gridFilter);
  const { search, expression: searchExpression } = searchOf(services);
  if (searchExpression) expressions.push(searchExpression);

  const repeated = active
    .map(({ column, filter }) => inGridOperators(view, column, filter))
    .filter(({ length }) => length);
  return {
    filterValue: [...lists, ...repeated.flat()],
    filterExpression: expressions,
    search,
    needsExpressions: expressions.length > repeated.length,
    columnIds: active.map(({ column }) => column.id),
    groupFilters: except === undefined ? groupFiltersOf(services) : [],
  };
}
