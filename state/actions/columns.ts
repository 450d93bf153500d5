import { entryOf, freeId, idOf, patch } from '../model/data.ts';
import { StateError } from '../model/error.ts';
import { isDefined, withoutOrphans } from '../model/references.ts';
import {
  changeView,
  groupReferences,
  isGroupReference,
  isPivotView,
  parsePivotResultId,
} from '../model/views.ts';
import { resolveColumn } from '../selectors/columns.ts';
import type {
  AdaptablePivotView,
  AdaptableState,
  AdaptableTableView,
  AdaptableView,
  AdaptableViewTableCol,
  ColumnProps,
  GroupColumnReference,
} from '../types/index.ts';
import type { InView } from './views.ts';

function needColumn(state: AdaptableState, view: AdaptableView, id: string): void {
  if (!isDefined(state, view, id))
    throw new StateError('not-found', `The view "${view.id}" has no column "${id}".`);
}

/** A new width replaces a flex, and the other way round. */
function withProps<C extends ColumnProps>(column: C, props: ColumnProps | undefined): C {
  if (!props) return column;
  const resized = props.width !== undefined || props.flex !== undefined;
  return patch(column, (resized ? { width: undefined, flex: undefined, ...props } : props) as Partial<C>);
}

/**
 * Overrides properties of a view's columns, by id: width, flex, pin, visibility, label, aggregation and the rest.
 * It takes group columns, a pivot's aggregations and generated columns too. A defined column that the view lacks joins
 * it: hidden in a table unless `visible` is set, and as an aggregation in a pivot. There, `aggregation: false` removes one.
 */
export function updateColumns(
  state: AdaptableState,
  { viewId, changes }: InView & { changes: Record<string, ColumnProps> },
): AdaptableState {
  return changeView(state, viewId, (view) =>
    isPivotView(view) ? updatePivotColumns(state, view, changes) : updateTableColumns(state, view, changes),
  );
}

function updateTableColumns(
  state: AdaptableState,
  view: AdaptableTableView,
  changes: Record<string, ColumnProps>,
): AdaptableView {
  const present = new Set(view.columns.map(idOf));
  const added = Object.keys(changes).filter((id) => !present.has(id));
  added.forEach((id) => needColumn(state, view, id));
  const columns: AdaptableViewTableCol[] = [...view.columns, ...added.map((id) => ({ id, visible: false }))];
  return { ...view, columns: columns.map((column) => withProps(column, entryOf(changes, column.id))) };
}

function updatePivotColumns(
  state: AdaptableState,
  view: AdaptablePivotView,
  changes: Record<string, ColumnProps>,
): AdaptableView {
  const aggregations = [...(view.pivotAggregationColumns ?? [])];
  const results = [...(view.pivotResultColumns ?? [])];
  const present = new Set([...groupReferences(view), ...aggregations, ...results].map(idOf));
  const levels = new Map<string, ColumnProps>();
  for (const [id, props] of Object.entries(changes)) {
    if (present.has(id)) continue;
    if (parsePivotResultId(id)) {
      results.push({ id });
      continue;
    }
    needColumn(state, view, id);
    if (props.aggregation) aggregations.push({ columnId: id, aggregation: props.aggregation });
    else if (view.pivotColumns.some(({ columnId }) => columnId === id)) levels.set(id, props);
    else if (props.aggregation !== false)
      throw new StateError('not-found', `The pivot view "${view.id}" does not show "${id}".`);
  }

  const update = <C extends ColumnProps>(columns: C[] | undefined): C[] | undefined =>
    columns?.length ? columns.map((column) => withProps(column, entryOf(changes, idOf(column)!))) : undefined;
  const updated = patch(view, {
    pivotColumns: view.pivotColumns.map((column) => withProps(column, levels.get(column.columnId))),
    pivotGroupColumns: update(view.pivotGroupColumns) ?? view.pivotGroupColumns,
    pivotAggregationColumns:
      update(aggregations)?.filter(({ aggregation }) => aggregation !== false) ??
      view.pivotAggregationColumns,
    pivotResultColumns: update(results),
  });
  return withoutOrphans(view, updated);
}

/**
 * Shows a column in a table view, at `index`. By default a new one goes last, and one that is there keeps its place.
 * A column that the view excluded is let in.
 */
export function addColumn(
  state: AdaptableState,
  { viewId, column, index }: InView & { column: AdaptableViewTableCol; index?: number },
): AdaptableState {
  return changeView(state, viewId, (view) => {
    if (isPivotView(view))
      throw new StateError('invalid', `"${view.id}" is a pivot view: group, pivot or aggregate the column.`);
    if (!isGroupReference(column)) needColumn(state, view, column.id);
    const old = view.columns.find(({ id }) => id === column.id);
    const others = view.columns.filter((other) => other !== old);
    const isHidden = (resolveColumn(state.globalEntities, view, column.id, old) ?? old)?.visible === false;
    const added = { ...old, ...(isHidden && { visible: true }), ...column } as AdaptableViewTableCol;
    return patch(view, {
      columns: others.toSpliced(index ?? (old ? view.columns.indexOf(old) : others.length), 0, added),
      includeColumns: view.includeColumns && [...new Set([...view.includeColumns, column.id])],
      excludeColumns: view.excludeColumns?.filter((id) => id !== column.id),
    });
  });
}

/** Takes a column, a group column or a pivot's aggregation out of a view. A defined column's filter and sort stay. */
export function removeColumn(
  state: AdaptableState,
  { viewId, columnId }: InView & { columnId: string },
): AdaptableState {
  const without = <C>(columns: C[] | undefined): C[] | undefined =>
    columns?.filter((column) => idOf(column) !== columnId);
  return changeView(state, viewId, (view) => {
    const rest = isPivotView(view)
      ? patch(view, {
          pivotGroupColumns: without(view.pivotGroupColumns),
          pivotAggregationColumns: without(view.pivotAggregationColumns),
        })
      : patch(view, { columns: without(view.columns) });
    return withoutOrphans(view, rest);
  });
}

/** Puts the named columns in this order, in the places that they hold between them. The others stay where they are. */
export function setColumnOrder(
  state: AdaptableState,
  { viewId, columnIds }: InView & { columnIds: string[] },
): AdaptableState {
  const rank = new Map<string | undefined, number>(columnIds.map((id, index) => [id, index]));
  function reorder<C>(columns: C[] | undefined): C[] | undefined {
    const named = columns
      ?.filter((column) => rank.has(idOf(column)))
      .sort((a, b) => rank.get(idOf(b))! - rank.get(idOf(a))!);
    return columns?.map((column) => (rank.has(idOf(column)) ? named!.pop()! : column));
  }
  return changeView(state, viewId, (view) => {
    if (!isPivotView(view)) return patch(view, { columns: reorder(view.columns) });
    const generated = columnIds.filter(parsePivotResultId);
    return patch(view, {
      pivotGroupColumns: reorder(view.pivotGroupColumns),
      pivotAggregationColumns: reorder(view.pivotAggregationColumns),
      pivotResultOrder: generated.length ? generated : view.pivotResultOrder,
    });
  });
}

/**
 * Groups a view by these columns, outermost first. A view with several group columns gets one for each level; any
 * other gets one for them all. `columnPerLevel` chooses instead. Group columns that stay keep their label and width.
 */
export function setGroupBy(
  state: AdaptableState,
  { viewId, columnIds, columnPerLevel }: InView & { columnIds: string[]; columnPerLevel?: boolean },
): AdaptableState {
  return changeView(state, viewId, (view) => {
    columnIds.forEach((id) => needColumn(state, view, id));
    const old = groupReferences(view);
    const taken = new Set(
      (isPivotView(view) ? [...old, ...(view.pivotAggregationColumns ?? [])] : view.columns).map(idOf),
    );
    function create(wanted: string, groupBy: string[]): GroupColumnReference {
      const id = freeId(wanted, (candidate) => taken.has(candidate) || isDefined(state, view, candidate));
      taken.add(id);
      return { id, groupBy };
    }

    const levels = [...new Set(columnIds)];
    let groups: GroupColumnReference[] = [];
    if (columnPerLevel ?? old.length > 1) {
      groups = levels.map(
        (id) =>
          old.find(({ groupBy }) => groupBy.length === 1 && groupBy[0] === id) ?? create(`group-${id}`, [id]),
      );
    } else if (levels.length) {
      groups = [old.length === 1 ? { ...old[0], groupBy: levels } : create('group', levels)];
    }

    if (isPivotView(view)) return withoutOrphans(view, { ...view, pivotGroupColumns: groups });
    const place = Math.max(0, view.columns.findIndex(isGroupReference));
    const columns = view.columns
      .filter((column): boolean => !isGroupReference(column))
      .toSpliced(place, 0, ...groups);
    return withoutOrphans(view, { ...view, columns });
  });
}

/** Sets the columns that a pivot view pivots by, outermost first. */
export function setPivotColumns(
  state: AdaptableState,
  { viewId, columnIds }: InView & { columnIds: string[] },
): AdaptableState {
  return changeView(state, viewId, (view) => {
    if (!isPivotView(view))
      throw new StateError('invalid', `"${view.id}" is a table view, so it cannot pivot.`);
    columnIds.forEach((id) => needColumn(state, view, id));
    const pivotColumns = columnIds.map(
      (id) => view.pivotColumns.find(({ columnId }) => columnId === id) ?? { columnId: id },
    );
    return withoutOrphans(view, { ...view, pivotColumns });
  });
}
