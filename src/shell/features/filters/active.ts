import type { CheckOptions, ColumnSet, CompiledExpression, Outcome } from '../../../../expressions/index.ts';
import type { ColumnFilter, Predicate, ResolvedColumn } from '../../../../state/index.ts';
import { Memo, memoizeByKey } from '../../../base/index.ts';
import type { Services } from '../../core/services/services.ts';
import { compileFilter, type CompiledFilter } from './compile-filter.ts';
import { planOf } from './filter-plan.ts';
import { isComplete } from './operators.ts';
import { FILTERS_STRINGS } from './strings.ts';

/**
 * A column filter that tests something. Its `test` is the same function until what it asks changes. One that cannot run has an
 * `error` instead, and passes all rows.
 */
export interface ActiveFilter extends CompiledFilter {
  filter: ColumnFilter;
  column: ResolvedColumn;
}

export const GRID_FILTER_CHECKS: CheckOptions = { allow: ['row', 'aggregate'], expect: 'boolean' };

const getFilterMemo = memoizeByKey((_filter: ColumnFilter) => new Memo<CompiledFilter>());
const getGridFilterMemo = memoizeByKey(
  (_set: ColumnSet) => new Memo<Outcome<CompiledExpression> | undefined>(),
);

/** Such a predicate is left over from when the column held numbers. Compared as text, it would pass the wrong rows. */
function comparesWithNumber({ predicateId, inputs = [] }: Predicate): boolean {
  return /Than|Between/.test(predicateId) && inputs.some((input) => typeof input === 'number');
}

function compileActiveFilter(
  { columnModel, i18n }: Services<'columnModel' | 'i18n'>,
  filter: ColumnFilter,
  column: ResolvedColumn,
): CompiledFilter {
  const { id, dataType } = column;
  const labels = columnModel.labelsOf(column);
  const columnError = columnModel.set.error(id);
  if (columnError) return { error: columnError.message };
  if (dataType === 'text' && filter.predicates.some(comparesWithNumber)) {
    return { error: i18n.strings(FILTERS_STRINGS).notNumbers };
  }
  const { environment } = columnModel.set;
  const { caseSensitive, locale, holidays } = environment;
  // The condition of a relative date names its days, so it changes when they do.
  const { condition } = planOf(filter, '', dataType, environment);
  const inputs = [condition, dataType, caseSensitive, locale, holidays, labels];
  return getFilterMemo(filter).get(inputs, () => compileFilter(filter, dataType, environment, labels));
}

/** The current view's column filters, as of now. */
export function activeFilters(services: Services<'store' | 'columnModel' | 'i18n'>): ActiveFilter[] {
  const { view } = services.store;
  return view.columnFilters.flatMap((filter) => {
    const column = view.columnsById[filter.columnId];
    if (!column.filterable || !filter.predicates.some(isComplete)) return [];
    return { filter, column, ...compileActiveFilter(services, filter, column) };
  });
}

/** The current view's grid filter, or why it cannot run. */
export function gridFilterOf({
  store,
  columnModel,
}: Services<'store' | 'columnModel'>): Outcome<CompiledExpression> | undefined {
  const { gridFilter } = store.view;
  const { set } = columnModel;
  return getGridFilterMemo(set).get([gridFilter], () =>
    gridFilter ? set.compile(gridFilter, GRID_FILTER_CHECKS) : undefined,
  );
}
