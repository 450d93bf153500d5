import type { ColumnSet } from '../../../../expressions/index.ts';
import { toText } from '../../../../expressions/values/index.ts';
import type { ActiveRules, ResolvedView } from '../../../../state/index.ts';
import type { RemoteColumn } from '../../../grid/index.ts';
import type { CoreProps, Host } from '../../core/services/host.ts';
import type { I18n } from '../../core/services/i18n.ts';
import type { Services } from '../../core/services/services.ts';
import { groupSlotsOf } from '../../core/view-grid/query.ts';
import { reducersOf } from '../../core/view-grid/reducers.ts';
import { filtersOf, type Filters } from './filters.ts';
import { nameOf, reducedColumn } from './names.ts';
import type { AdaptableDataParams, RemoteProps } from './types.ts';

/** A view at one moment, so that all the pages of one answer are to the same question. */
export interface Snapshot {
  view: ResolvedView;
  columns: ColumnSet;
  rules: ActiveRules;
  props: SnapshotServices['host']['props'];
  i18n: I18n;
  filters: Filters;
  now: number;
}

export type SnapshotServices = Services<'store' | 'columnModel' | 'i18n'> & {
  host: Host<Omit<RemoteProps<unknown>, 'data'>>;
};

/** `except` names a column whose filter is left out. */
export function snapshotOf(services: SnapshotServices, except?: string): Snapshot {
  const { store, columnModel, i18n, host } = services;
  const { view, rules } = store;
  const filters = filtersOf(services, except);
  return { view, rules, columns: columnModel.set, props: host.props, i18n, filters, now: Date.now() };
}

export const batchSizeOf = ({ lazyLoad }: CoreProps): number =>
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
