import { useEffect, useMemo, useState } from 'react';
import { actions } from '../../../../state/index.ts';
import type {
  DataSourceFilterOperator,
  DataSourceFilterType,
  DataSourceFilterValueItem,
} from '../../../grid/index.ts';
import { useFreshness, useShell, useView } from '../../core/context.ts';
import type { SourceProps } from '../../core/feature.ts';
import { createMemo, perKey } from '../../core/memo.ts';
import type { Shell } from '../../core/shell.ts';
import { activeFilters, gridFilterOf, type ValueTest } from './active.ts';
import { FilterBox, FilterOpener } from './FilterBox.tsx';
import { RELATIVE_DATES } from './operators.ts';
import { readTyped, toTyped } from './typed.ts';

type Item = DataSourceFilterValueItem<any>;

/** The value of every filter that the shell gives the grid. As text it is what would be typed, for a host's own editor. */
export interface FilterValue {
  test: ValueTest;
  toString(): string;
}

const MINUTE_MS = 60_000;

const wholeRow = ({ data }: { data: unknown }): unknown => data;
const valueOf = perKey((_test: ValueTest) => createMemo<FilterValue>());

function itemOf(test: ValueTest, target: Omit<Item, 'filter'>, text = ''): Item {
  return {
    ...target,
    filter: {
      type: 'string',
      operator: 'test',
      value: valueOf(test)([text], () => ({ test, toString: () => text })),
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

/** The grid changes filters for its "Clear filters" button, for its API, and for a host's own editor. */
function adoptChanges(shell: Shell, items: Item[]): void {
  const before = shell.sourceProps!.filterValue!;
  if (!items.length && before.length) return shell.api.filterApi.clearFilters();
  const idOf = ({ id, field }: Item): string => (id ?? field) as string;
  for (const { id } of before)
    if (id && !items.some((item) => item.id === id)) shell.api.filterApi.clearColumnFilter(id);
  for (const item of items.filter(({ filter }) => !filter.value?.test)) {
    const { id: columnId, dataType } = shell.view.columnsById[idOf(item)];
    const predicates = readTyped(String(item.filter.value ?? ''), dataType, shell);
    if (predicates) shell.dispatch(actions.setColumnFilter({ columnId, predicates }));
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
  const shell = useShell();
  const { columnFilters } = useView();
  const compiled = gridFilterOf(shell);
  const isRelative = columnFilters.some(({ predicates }) =>
    predicates.some(({ predicateId }) => RELATIVE_DATES.some((id) => id === predicateId)),
  );
  const minute = useMinutes(isRelative || !!compiled?.dependsOnClock);
  const version = useFreshness(!!compiled?.dependsOnRows);
  const [memo] = useState(createMemo<ValueTest | undefined>);
  const gridTest = memo(
    [compiled, compiled?.dependsOnRows && version, compiled?.dependsOnClock && minute],
    () => {
      const test = compiled?.test;
      return test && ((data) => test(data));
    },
  );

  const filterValue = activeFilters(shell).flatMap(({ filter, column, test }) => {
    const { field, valueGetter } = shell.gridColumnOf(column);
    return test
      ? itemOf(test, { id: column.id, field, valueGetter }, toTyped(filter, column.dataType, shell))
      : [];
  });
  if (gridTest) filterValue.push(rowItem(gridTest));
  const onFilterValueChange = useMemo(
    () => (items: Item[]) => shell.attempt(() => adoptChanges(shell, items)),
    [shell],
  );
  return { ...props, filterValue, filterTypes: shell.local(createFilterTypes), onFilterValueChange };
}
