import type { DataType } from '../../../../expressions/values/index.ts';
import type { PredicateId } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { activeFilters, isComplete } from '../filters/index.ts';
import { remoteFilters } from './filter-expressions.ts';
import { nameOf } from './names.ts';
import type { AdaptableDataParams } from './types.ts';

export interface Filters extends Pick<AdaptableDataParams, 'filterValue' | 'filterExpression'> {
  /** Whether `filterExpression` holds something that `filterValue` does not. */
  needsExpressions: boolean;
  /** The ids of the filtered columns. */
  columnIds: string[];
}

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

/** The view's filters but that of `except`. Those that the grid has an operator for are given that way too, for servers without AdaptableQL. */
export function filtersOf(services: Services<'store' | 'columnModel' | 'i18n'>, except?: string): Filters {
  const { store } = services;
  const { view } = store;
  const { filterValue: lists, filterExpression } = remoteFilters(services, except);
  const filterValue: Filters['filterValue'][number][] = lists.map((item) => ({
    ...item,
    field: nameOf(view, item.id),
  }));
  const active = activeFilters(services).filter(({ column, error }) => column.id !== except && !error);
  let covered = 0;
  for (const {
    filter,
    column: { id, dataType },
  } of active) {
    const predicates = filter.predicates.filter(isComplete);
    const operators = predicates.map(({ predicateId }) => OPERATORS[dataType]?.[predicateId]);
    if (!operators.every(Boolean) || (predicates.length > 1 && filter.predicatesOperator === 'OR')) continue;
    covered++;
    const type = dataType === 'text' ? 'string' : dataType;
    filterValue.push(
      ...predicates.map(({ inputs }, at) => ({
        id,
        field: nameOf(view, id),
        filter: { type, operator: operators[at]!, value: inputs![0] },
        isInExpression: true,
      })),
    );
  }
  return {
    filterValue,
    filterExpression,
    needsExpressions: filterExpression.length > covered,
    columnIds: active.map(({ column }) => column.id),
  };
}
