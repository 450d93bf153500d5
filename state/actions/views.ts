import { patch } from '../model/data.ts';
import { StateError } from '../model/error.ts';
import { changeView, getView, isPivotView, withViews } from '../model/views.ts';
import type {
  AdaptablePivotView,
  AdaptableState,
  AdaptableTableView,
  AdaptableView,
  ColumnFilter,
} from '../types/index.ts';

/** Names the view that an action changes. The default is the current one. */
export interface InView {
  viewId?: string;
}

/** Properties to set on a view. An undefined value removes its property. */
export type ViewChanges = Partial<
  Omit<AdaptableTableView, 'id' | 'pivotColumns'> & Omit<AdaptablePivotView, 'id' | 'columns'>
>;

export function setActiveView(state: AdaptableState, viewId: string): AdaptableState {
  return { ...state, view: { ...state.view, currentViewId: getView(state, viewId).id } };
}

export function addView(
  state: AdaptableState,
  { view, activate }: { view: AdaptableView; activate?: boolean },
): AdaptableState {
  if (state.view.views.some(({ id }) => id === view.id))
    throw new StateError('duplicate', `There is already a view "${view.id}".`);
  const added = withViews(state, [...state.view.views, view]);
  return activate ? setActiveView(added, view.id) : added;
}

/** Adds a copy of a view under the new `id`. */
export function cloneView(
  state: AdaptableState,
  { viewId, id, label, activate }: InView & { id: string; label: string; activate?: boolean },
): AdaptableState {
  const source = getView(state, viewId);
  return addView(state, {
    view: { ...source, id, label, clonedFrom: source.clonedFrom ?? source.id },
    activate,
  });
}

/** Replaces the view that has the same id. */
export function replaceView(state: AdaptableState, view: AdaptableView): AdaptableState {
  return changeView(state, view.id, (old) => {
    if (isPivotView(old) !== isPivotView(view)) {
      throw new StateError(
        'invalid',
        `The view "${view.id}" cannot change between table and pivot. Create a new view instead.`,
      );
    }
    return view;
  });
}

/** Sets any properties of a view: its label, sorting, totals, the order of its styled cells, and so on. */
export function updateView(
  state: AdaptableState,
  { viewId, changes }: InView & { changes: ViewChanges },
): AdaptableState {
  const view = getView(state, viewId);
  return replaceView(state, { ...patch(view, changes as Partial<AdaptableView>), id: view.id });
}

export function moveView(
  state: AdaptableState,
  { viewId, index }: InView & { index: number },
): AdaptableState {
  const moved = getView(state, viewId);
  return withViews(state, state.view.views.filter((view) => view !== moved).toSpliced(index, 0, moved));
}

/** If it was the current view, its neighbour takes over. The last view cannot be deleted. */
export function deleteView(state: AdaptableState, viewId: string): AdaptableState {
  const index = state.view.views.indexOf(getView(state, viewId));
  const views = state.view.views.toSpliced(index, 1);
  if (!views.length)
    throw new StateError('last-view', `The view "${viewId}" is the only one, so it cannot be deleted.`);
  const remaining = withViews(state, views);
  return viewId === state.view.currentViewId
    ? setActiveView(remaining, views[Math.max(0, index - 1)].id)
    : remaining;
}

/** Sets a column's filter. With no predicates, it removes it. */
export function setColumnFilter(
  state: AdaptableState,
  { viewId, ...filter }: InView & ColumnFilter,
): AdaptableState {
  return changeView(state, viewId, (view) => {
    const filters = view.columnFilters ?? [];
    const index = filters.findIndex(({ columnId }) => columnId === filter.columnId);
    const replacement = filter.predicates?.length === 0 ? [] : [filter];
    const next = filters.toSpliced(index < 0 ? filters.length : index, 1, ...replacement);
    return patch(view, { columnFilters: next.length ? next : undefined });
  });
}

/** An empty expression removes the grid filter. */
export function setGridFilter(
  state: AdaptableState,
  { viewId, expression }: InView & { expression: string },
): AdaptableState {
  return updateView(state, {
    viewId,
    changes: { gridFilter: expression.trim() ? { expression } : undefined },
  });
}

/** Removes a view's column filters and its grid filter. */
export function clearFilters(state: AdaptableState, { viewId }: InView): AdaptableState {
  return updateView(state, { viewId, changes: { columnFilters: undefined, gridFilter: undefined } });
}
