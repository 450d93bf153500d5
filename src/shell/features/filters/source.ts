import { useCallback, useEffect, useState } from 'react';
import type { DataType, ValueTest } from '../../../../expressions/values/index.ts';
import type { ColumnFilter } from '../../../../state/index.ts';
import { Memo, memoizeByKey } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useColumnModel,
  useDataSource,
  useExpressionRevision,
  useI18n,
  useNotifier,
  useProps,
  useShellStore,
  useView,
} from '../../core/hooks.ts';
import { useDerived } from '../../core/react.ts';
import type { SourceProps } from '../../core/services/grid-types.ts';
import { useGridColumnOf } from '../../core/view-grid/context.ts';
import { activeFilters, gridFilterOf } from './active.ts';
import { adoptChanges } from './adopt-changes.ts';
import { FiltersContext } from './context.ts';
import {
  FILTER_TYPES,
  getWholeRow,
  toFilterTypeKey,
  type FilterItem,
  type Operands,
} from './filter-types.ts';
import { withGroupFilters } from './group-filters.ts';
import { filterTypeOf } from './labels.ts';
import { isComplete, isRelativeDate } from './operators.ts';
import { toTyped } from './typed.ts';

const MINUTE_MS = 60_000;

/** The grid filters again whenever a value holds another function, so a value lasts as long as its filter's meaning does. */
const getFilterMemo = memoizeByKey((_test: ValueTest) => new Memo<FilterItem['filter']>());

/** One predicate is the operator of its own name. Several are joined by the operator `AND` or `OR`. */
function toGridFilter(
  filter: ColumnFilter,
  dataType: DataType,
  context: Pick<Operands, 'environment' | 'labels'>,
  typedText: string,
): FilterItem['filter'] {
  const type = toFilterTypeKey(dataType);
  const predicates = filter.predicates.filter(isComplete);
  const shared: Operands = { ...context, toString: () => typedText };
  const [{ predicateId, inputs }] = predicates;
  // A saved filter may have a predicate from when its column had another type.
  const isOperator = FILTER_TYPES[type].operators.some(({ name }) => name === predicateId);
  if (predicates.length === 1 && isOperator) {
    return { type, operator: predicateId, value: { ...shared, inputs } };
  }
  return { type, operator: filter.predicatesOperator ?? 'AND', value: { ...shared, predicates } };
}

/** Renders again at the start of each minute, for as long as it is wanted. */
function useMinuteCount(isWanted: boolean): number {
  const [count, setCount] = useState(0);
  useEffect(() => {
    if (!isWanted) return undefined;
    const timer = setTimeout(() => setCount(count + 1), MINUTE_MS - (Date.now() % MINUTE_MS));
    return () => clearTimeout(timer);
  }, [isWanted, count]);
  return isWanted ? count : 0;
}

/** Items carry their own getters, so that hidden columns filter too, and so does a shell with no grid on show. */
function useColumnFilterItems(): FilterItem[] {
  const store = useShellStore();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const gridColumnOf = useGridColumnOf();
  const { columnFilters } = useView();
  useMinuteCount(columnFilters.some(({ predicates }) => predicates.some(isRelativeDate)));

  return activeFilters({ store, columnModel, i18n }).flatMap(({ filter, column, test }) => {
    if (!test) return [];
    const { field, valueGetter } = gridColumnOf(column);
    const labels = columnModel.labelsOf(column);
    const typedText = toTyped(filter, filterTypeOf(column.dataType, labels), i18n);
    const gridFilter = getFilterMemo(test).get([typedText], () =>
      toGridFilter(filter, column.dataType, { environment: columnModel.set.environment, labels }, typedText),
    );
    return { id: column.id, field, valueGetter, filter: gridFilter };
  });
}

/** The value also holds the revision of the rows and the minute that the expression reads, so that the grid filters again for them. */
function useGridFilterItems(): FilterItem[] {
  const store = useShellStore();
  const columnModel = useColumnModel();
  const expression = gridFilterOf({ store, columnModel });
  const minute = useMinuteCount(!!expression?.dependsOnClock);
  const rowsRevision = useExpressionRevision(!!expression?.dependsOnRows);
  const revision = expression?.dependsOnRows ? rowsRevision : undefined;
  return useDerived([expression, revision, minute], () => {
    if (!expression || expression.error) return [];
    const filter = { type: 'gridFilter', operator: 'satisfies', value: { expression, revision, minute } };
    return [{ valueGetter: getWholeRow, filter }];
  });
}

/** Gives the grid the current view's filters, and takes its changes back into the state. */
export function useFilteredSource(props: SourceProps): SourceProps {
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const notifier = useNotifier();
  const i18n = useI18n();
  const { lazyLoad } = useProps();
  const { filterApi } = useFeature(FiltersContext);
  const columnItems = useColumnFilterItems();
  const rowItems = useGridFilterItems();
  const onFilterValueChange = useCallback(
    (items: FilterItem[]) =>
      notifier.attempt(() => adoptChanges({ store, dataSource, columnModel, i18n, filterApi }, items)),
    [i18n, store, dataSource, columnModel, notifier, filterApi],
  );
  const filterValue = [...columnItems, ...rowItems];
  const filtered = { ...props, filterValue, filterTypes: FILTER_TYPES, onFilterValueChange };
  // A server gets the group filters with its request.
  return lazyLoad ? filtered : withGroupFilters({ store, columnModel, i18n }, filtered);
}
