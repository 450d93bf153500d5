import type { Environment } from '../../../../expressions/index.ts';
import type { DataType } from '../../../../expressions/values/index.ts';
import type { GroupFilter, ResolvedColumn } from '../../../../state/index.ts';
import { Memo, memoizeByKey } from '../../../base/index.ts';
import type { SourceProps } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { reducersOf, resultTypeOf, withOperands, type Figures } from '../../core/view-grid/reducers.ts';
import { compileValueTest, type CompiledFilter } from './compile-filter.ts';
import { conditionOf } from './filter-plan.ts';
import { isComplete } from './operators.ts';
import { FILTERS_STRINGS } from './strings.ts';

type GroupFilterServices = Services<'store' | 'columnModel' | 'i18n'>;

/** A group filter that tests something. One that cannot run has an `error`, and keeps all groups. */
export interface ActiveGroupFilter extends CompiledFilter {
  filter: GroupFilter;
  column: ResolvedColumn;
  /** The key in `figures` of the figure that is tested. The others are its operands. */
  figureId: string;
  figures: Figures;
  /** The predicates in AdaptableQL, about the column `figureId`. The browser and the server both run this text. */
  condition?: string;
}

const getTestMemo = memoizeByKey((_filter: GroupFilter) => new Memo<CompiledFilter>());

function printCondition(
  filter: GroupFilter,
  figureId: string,
  type: DataType,
  environment: Environment,
): string | undefined {
  const parts = (filter.predicates ?? [])
    .filter(isComplete)
    .map((predicate) => `(${conditionOf(predicate, `[${figureId}]`, type, environment)})`);
  return parts.join(` ${filter.predicatesOperator ?? 'AND'} `) || undefined;
}

/** Why a filter's figure cannot be computed, if it cannot. */
function findFault(
  { columnModel, i18n }: GroupFilterServices,
  { columnId, aggregation, weightColumn }: Figures[string],
): string | undefined {
  const { set } = columnModel;
  const words = i18n.strings(FILTERS_STRINGS);
  const error = set.error(columnId);
  if (error) return error.message;
  if (aggregation === 'weightedAvg' && weightColumn === undefined) return words.noWeights;
  return aggregation === 'expression' && !set.groupReader(columnId) ? words.noFormula : undefined;
}

/** The current view's group filters, as of now. */
export function activeGroupFilters(services: GroupFilterServices): ActiveGroupFilter[] {
  const { view } = services.store;
  const { set } = services.columnModel;
  const { environment } = set;
  return view.groupFilters.flatMap((filter, index) => {
    const { columnId, aggregation, top, bottom } = filter;
    const column = view.columnsById[columnId];
    const figureId = `groupFilter:${index}`;
    const type = resultTypeOf(aggregation, column.dataType);
    const condition = printCondition(filter, figureId, type, environment);
    if (!condition && !top && !bottom) return [];

    const value = view.pivot?.aggregations.find(
      (each) => each.columnId === columnId && each.aggregation === aggregation,
    );
    const weightColumn = filter.weightColumn ?? (value ?? column).weightColumn;
    const figures = withOperands(view, set, [[figureId, { columnId, aggregation, weightColumn }]]);
    const active = { filter, column, figureId, figures, condition };
    const error = findFault(services, figures[figureId]);
    if (error || !condition) return { ...active, error };
    const inputs = [condition, type, environment.caseSensitive, environment.locale, environment.holidays];
    return {
      ...active,
      ...getTestMemo(filter).get(inputs, () => compileValueTest(condition, figureId, type, environment)),
    };
  });
}

/** Gives the grid the view's group filters, and the reducers that they test. */
export function withGroupFilters(services: GroupFilterServices, props: SourceProps): SourceProps {
  const active = activeGroupFilters(services).filter(({ error }) => !error);
  if (active.length === 0) return props;
  const figures: Figures = Object.assign({}, ...active.map((each) => each.figures));
  const reducers = reducersOf(services.store.view, services.columnModel.set, figures);
  return {
    ...props,
    aggregationReducers: { ...props.aggregationReducers, ...reducers },
    groupFilters: active.map(({ filter: { groupBy, top, bottom }, figureId, test }) => ({
      field: groupBy,
      aggregate: figureId,
      test,
      top,
      bottom,
    })),
  };
}
