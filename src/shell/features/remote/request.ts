import { toText } from '../../../../expressions/values/index.ts';
import type { ResolvedView } from '../../../../state/index.ts';
import type { RemoteColumn } from '../../../grid/index.ts';
import { serverFieldOf } from '../../core/services/column-sets.ts';
import { groupSlotsOf } from '../../core/view-grid/query.ts';
import { figuresOf, type Figures } from '../../core/view-grid/reducers.ts';
import { nameOf } from './column-names.ts';
import { findObstacle } from './obstacles.ts';
import type { Snapshot } from './snapshot.ts';
import type { AdaptableDataParams } from './types.ts';

/** A sort by a group column is one by each of its levels. */
export function sortInfoOf(view: ResolvedView): AdaptableDataParams['sortInfo'] {
  const slots = groupSlotsOf(view);
  return view.columnSorting.flatMap(({ columnId, dir, absolute }) => {
    const levels = slots.flatMap((slot) => (slot.owner.id === columnId ? slot.levels : []));
    const columns = (levels.length ? levels : [columnId]).flatMap((id) => view.columnsById[id] ?? []);
    return columns.map(({ id, dataType }) => ({
      id,
      field: nameOf(view, id),
      dir: dir === 'asc' ? (1 as const) : (-1 as const),
      type: dataType === 'text' ? 'string' : dataType,
      ...(absolute && { absolute }),
    }));
  });
}

/** The figures that a server reduces from rows. Those of an `expression` are left out. */
export function toAggregates(
  view: ResolvedView,
  figures: Figures,
): AdaptableDataParams['aggregationReducers'] {
  const aggregates = Object.entries(figures).flatMap(
    ([id, { columnId, aggregation, weightColumn, showAs }]) => {
      if (aggregation === 'expression') return [];
      const weight = weightColumn !== undefined && { weightField: nameOf(view, weightColumn) };
      return [
        [id, { field: nameOf(view, columnId), reducer: aggregation, ...weight, ...(showAs && { showAs }) }],
      ];
    },
  );
  return Object.fromEntries(aggregates);
}

/** The calculated columns, and those whose id is not their field. */
function columnsOf(view: ResolvedView): Record<string, RemoteColumn> {
  const columns = Object.values(view.columnsById).flatMap(
    ({ id, field, expression, dataType }): [string, RemoteColumn][] => {
      if (expression !== undefined) return [[id, { expression, dataType }]];
      return field !== undefined && field !== id ? [[id, { field }]] : [];
    },
  );
  return Object.fromEntries(columns);
}

/** The columns on show whose values need other rows, and so have to come with each row. */
export function selectionOf(snapshot: Snapshot): Record<string, string> | undefined {
  const { columns, shownIds, props } = snapshot;
  if (!props.lazyLoad) return undefined;
  const needed = new Set(shownIds.flatMap((id) => [id, ...columns.dependencies(id)]));
  const ids = [...needed].filter(
    (id) => columns.checked(id)?.kind === 'aggregate' && !findObstacle(snapshot, [id]),
  );
  return ids.length ? Object.fromEntries(ids.map((id) => [serverFieldOf(id), id])) : undefined;
}

export function requestOf(snapshot: Snapshot): AdaptableDataParams {
  const { view, columns, props, filters } = snapshot;
  const { holidays, caseSensitive, queries } = columns.environment;
  return {
    lazyLoad: !!props.lazyLoad,
    refetchKey: props.refetchKey,
    sortInfo: sortInfoOf(view),
    filterValue: filters.filterValue,
    filterExpression: filters.filterExpression,
    search: filters.search,
    groupBy: view.groupBy.map((id) => ({ field: nameOf(view, id), dir: 1 })),
    pivotBy: view.pivot?.columns.map(({ id }) => ({ field: nameOf(view, id) })),
    aggregationReducers: toAggregates(view, figuresOf(view, columns)),
    columns: columnsOf(view),
    select: selectionOf(snapshot),
    queries,
    caseSensitive,
    holidays: holidays?.map((day) => toText(day, 'date').slice(0, 10)),
  };
}
