import type { ColumnSet } from '../../../../expressions/index.ts';
import { toText } from '../../../../expressions/values/index.ts';
import type { ActiveRules, ResolvedView } from '../../../../state/index.ts';
import type { RemoteColumn } from '../../../engine/request.ts';
import type { Shell } from '../../core/shell.ts';
import type { Strings } from '../../strings.ts';
import type { AdaptableProps } from '../../types.ts';
import { groupSlotsOf } from '../../core/view-grid/query.ts';
import { reducersOf } from '../../core/view-grid/reducers.ts';
import { filtersOf, type Filters } from './filters.ts';
import { nameOf, reducedColumn } from './names.ts';
import type { AdaptableDataParams } from './types.ts';

/** A view at one moment, so that all the pages of one answer are to the same question. */
export interface Snapshot {
  view: ResolvedView;
  columns: ColumnSet;
  rules: ActiveRules;
  props: AdaptableProps;
  strings: Strings;
  filters: Filters;
  now: number;
}

/** `except` names a column whose filter is left out. */
export function snapshotOf(shell: Shell, except?: string): Snapshot {
  const { view, columns, rules, props, strings } = shell;
  return { view, columns, rules, props, strings, filters: filtersOf(shell, except), now: Date.now() };
}

export const batchSizeOf = ({ lazyLoad }: AdaptableProps): number =>
  (typeof lazyLoad === 'object' ? lazyLoad.batchSize : undefined) ?? 100;

export function requestOf({ view, columns: set, props, filters }: Snapshot): AdaptableDataParams {
  const { holidays, caseSensitive, queries } = set.environment;
  const sortInfo = view.columnSorting.flatMap(({ columnId, dir }) => {
    const levels = groupSlotsOf(view).flatMap((slot) => (slot.owner.id === columnId ? slot.levels : []));
    return (levels.length ? levels : [columnId]).flatMap((id) => {
      const type = view.columnsById[id]?.dataType;
      return type
        ? {
            id,
            field: nameOf(view, id),
            dir: dir === 'asc' ? (1 as const) : (-1 as const),
            type: type === 'text' ? 'string' : type,
          }
        : [];
    });
  });
  const reducers = Object.entries(reducersOf(view, set) ?? {}).flatMap(([id, { reducer }]) =>
    reducer ? [[id, { field: nameOf(view, reducedColumn(view, id)), reducer }]] : [],
  );
  const columns = Object.values(view.columnsById).flatMap(
    ({ id, field, expression, dataType }): [string, RemoteColumn][] =>
      expression !== undefined
        ? [[id, { expression, dataType }]]
        : field !== undefined && field !== id
          ? [[id, { field }]]
          : [],
  );
  return {
    lazyLoad: !!props.lazyLoad,
    refetchKey: props.refetchKey,
    sortInfo,
    filterValue: filters.filterValue,
    filterExpression: filters.filterExpression,
    groupBy: view.groupBy.map((id) => ({ field: nameOf(view, id), dir: 1 })),
    pivotBy: view.pivot?.columns.map(({ id }) => ({ field: nameOf(view, id) })),
    aggregationReducers: Object.fromEntries(reducers),
    columns: Object.fromEntries(columns),
    queries,
    caseSensitive,
    holidays: holidays?.map((day) => toText(day, 'date').slice(0, 10)),
  };
}
