import { useEffect, useMemo, useState } from 'react';
import { actions } from '../../../../state/index.ts';
import { Memo, memoizeByKey } from '../../../base/index.ts';
import type {
  DataSourceFilterOperator,
  DataSourceFilterType,
  DataSourceFilterValueItem,
} from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useColumnModel,
  useDataSource,
  useExpressionRevision,
  useI18n,
  useNotifier,
  useShellStore,
  useView,
} from '../../core/hooks.ts';
import { useDerived } from '../../core/react.ts';
import type { SourceProps } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { useGridColumnOf } from '../../core/view-grid/context.ts';
import { activeFilters, gridFilterOf, type ValueTest } from './active.ts';
import { FiltersContext } from './context.ts';
import { FilterBox, FilterOpener } from './FilterBox.tsx';
import { RELATIVE_DATES } from './operators.ts';
import { readTyped, toTyped } from './typed.ts';
import type { FilterApi } from './types.ts';

type Item = DataSourceFilterValueItem<any>;

/** The value of every filter that the shell gives the grid. As text it is what would be typed, for a host's own editor. */
export interface FilterValue {
  test: ValueTest;
  toString(): string;
}

const MINUTE_MS = 60_000;

const wholeRow = ({ data }: { data: unknown }): unknown => data;
const valueOf = memoizeByKey((_test: ValueTest) => new Memo<FilterValue>());

function itemOf(test: ValueTest, target: Omit<Item, 'filter'>, text = ''): Item {
  return {
    ...target,
    filter: {
      type: 'string',
      operator: 'test',
      value: valueOf(test).get([text], () => ({ test, toString: () => text })),
    },
  };
}

/** A filter of the grid that tests whole rows. The rows are filtered again whenever `test` is another function. */
export const rowItem = (test: ValueTest): Item => itemOf(test, { valueGetter: wholeRow });

function createFilterTypes(): Record<string, DataSourceFilterType<any>> {
  const fn: DataSourceFilterOperator<any>['fn'] = ({ currentValue, filterValue }) =>
    filterValue.test(currentValue);
  fn.compile = (value: FilterValue) => value.test;
  const components = { FilterEditor: FilterBox, FilterOperatorSwitch: FilterOpener };
  const type = { defaultOperator: 'test', emptyValues: [''], operators: [{ name: 'test', fn }], components };
  return { string: type, number: type, date: type, boolean: type };
}

const FILTER_TYPES = createFilterTypes();

/** The grid changes filters for its "Clear filters" button, for its API, and for a host's own editor. */
function adoptChanges(
  {
    store,
    dataSource,
    i18n,
    filterApi,
  }: Services<'i18n' | 'store' | 'dataSource'> & { filterApi: FilterApi },
  items: Item[],
): void {
  const before = dataSource.props.filterValue!;
  if (!items.length && before.length) return filterApi.clearFilters();
  const idOf = ({ id, field }: Item): string => (id ?? field) as string;
  for (const { id } of before)
    if (id && !items.some((item) => item.id === id)) filterApi.clearColumnFilter(id);
  for (const item of items.filter(({ filter }) => !filter.value?.test)) {
    const { id: columnId, dataType } = store.view.columnsById[idOf(item)];
    const predicates = readTyped(String(item.filter.value ?? ''), dataType, i18n);
    if (predicates) store.dispatch(actions.setColumnFilter({ columnId, predicates }));
  }
}

/** Renders again at the start of each minute, for as long as it is wanted. */
function useMinutes(isWanted: boolean): number {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const timer = isWanted
      ? setTimeout(() => setCount(count + 1), MINUTE_MS - (Date.now() % MINUTE_MS))
      : undefined;
    return () => clearTimeout(timer);
  }, [isWanted, count]);
  return isWanted ? count : 0;
}

/** Items carry their own getters, so that hidden columns filter too, and so does a shell with no grid on show. */
export function useFilteredSource(props: SourceProps): SourceProps {
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const notifier = useNotifier();
  const i18n = useI18n();
  const { filterApi } = useFeature(FiltersContext);
  const { columnFilters } = useView();
  const compiled = gridFilterOf({ store, columnModel });
  const isRelative = columnFilters.some(({ predicates }) =>
    predicates.some(({ predicateId }) => RELATIVE_DATES.some((id) => id === predicateId)),
  );
  const minute = useMinutes(isRelative || !!compiled?.dependsOnClock);
  const version = useExpressionRevision(!!compiled?.dependsOnRows);
  const gridColumnOf = useGridColumnOf();
  const gridTest = useDerived<ValueTest | undefined>(
    [compiled, compiled?.dependsOnRows && version, compiled?.dependsOnClock && minute],
    () => {
      const test = compiled?.test;
      return test && ((data) => test(data));
    },
  );

  const filterValue = activeFilters({ store, columnModel, i18n }).flatMap(({ filter, column, test }) => {
    const { field, valueGetter } = gridColumnOf(column);
    return test
      ? itemOf(test, { id: column.id, field, valueGetter }, toTyped(filter, column.dataType, i18n))
      : [];
  });
  if (gridTest) filterValue.push(rowItem(gridTest));
  const onFilterValueChange = useMemo(
    () => (items: Item[]) =>
      notifier.attempt(() => adoptChanges({ store, dataSource, i18n, filterApi }, items)),
    [i18n, store, dataSource, notifier, filterApi],
  );
  return { ...props, filterValue, filterTypes: FILTER_TYPES, onFilterValueChange };
}
