import type { ColumnSet } from '../../../expressions/index.ts';
import { toText } from '../../../expressions/values/index.ts';
import type { ActiveRules, ResolvedView } from '../../../state/index.ts';
import type { Shell } from '../core/shell.ts';
import type { Strings } from '../strings.ts';
import type { AdaptableProps } from '../types.ts';
import { groupSlotsOf } from '../view-grid/query.ts';
import { operandId, reducersOf } from '../view-grid/reducers.ts';
import type { AdaptableDataParams } from './types.ts';

/** A view at one moment, so that all the pages of one answer are to the same question. */
export interface Snapshot {
  view: ResolvedView;
  columns: ColumnSet;
  rules: ActiveRules;
  props: AdaptableProps;
  strings: Strings;
  now: number;
}

export const snapshotOf = ({ view, columns, rules, props, strings }: Shell): Snapshot => ({ view, columns, rules, props, strings, now: Date.now() });

export const batchSizeOf = ({ lazyLoad }: AdaptableProps): number => (typeof lazyLoad === 'object' ? lazyLoad.batchSize : undefined) ?? 100;

/** A column's name in a request: its field, unless it has none, or that is the id of a column with other values. */
export function nameOf({ columnsById }: ResolvedView, id: string): string {
  const { field = id, expression } = columnsById[id];
  const namesake = columnsById[field];
  return expression !== undefined || (namesake && (namesake.field !== field || namesake.expression !== undefined)) ? id : field;
}

/** The id of the column that one of the view's reducers reads. */
export function reducedColumn({ pivot, columnsById }: ResolvedView, reducerId: string): string {
  const aggregation = pivot?.aggregations.find(({ id }) => id === reducerId);
  return aggregation?.columnId ?? (reducerId in columnsById ? reducerId : reducerId.slice(operandId('').length));
}

/** The view as a request, but for its filters, whose translation loads on first use. */
export function requestOf({ view, columns: set, props }: Snapshot): Omit<AdaptableDataParams, 'filterValue' | 'filterExpression'> {
  const { holidays, caseSensitive, queries } = set.environment;
  const sortInfo = view.columnSorting.flatMap(({ columnId, dir }) => {
    const levels = groupSlotsOf(view).flatMap((slot) => (slot.owner.id === columnId ? slot.levels : []));
    return (levels.length ? levels : [columnId]).flatMap((id) => {
      const type = view.columnsById[id]?.dataType;
      return type ? { id, field: nameOf(view, id), dir: dir === 'asc' ? (1 as const) : (-1 as const), type: type === 'text' ? 'string' : type } : [];
    });
  });
  const reducers = Object.entries(reducersOf(view, set) ?? {}).flatMap(([id, { reducer }]) =>
    reducer ? [[id, { field: nameOf(view, reducedColumn(view, id)), reducer }]] : [],
  );
  const columns = Object.values(view.columnsById).flatMap(({ id, field, expression, dataType }) =>
    expression !== undefined ? [[id, { expression, dataType }]] : field !== undefined && field !== id ? [[id, { field }]] : [],
  );
  return {
    lazyLoad: !!props.lazyLoad,
    refetchKey: props.refetchKey,
    sortInfo,
    groupBy: view.groupBy.map((id) => ({ field: nameOf(view, id), dir: 1 })),
    pivotBy: view.pivot?.columns.map(({ id }) => ({ field: nameOf(view, id) })),
    aggregationReducers: Object.fromEntries(reducers),
    columns: Object.fromEntries(columns),
    queries,
    caseSensitive,
    holidays: holidays?.map((day) => toText(day, 'date').slice(0, 10)),
  };
}
