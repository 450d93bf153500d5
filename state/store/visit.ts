// A view that may not be changed can still be sorted, filtered and resized. Those changes lie over the state, outside of
// what is committed, so they are never saved or offered to the host.
import { isAnyOf, type UnknownAction } from '@reduxjs/toolkit';
import { keysOf, objectFrom, patch, valueAt } from '../data/index.ts';
import { actions, applyAction, type AdaptableState } from '../model/index.ts';
import { findView, getView, withChangedView, type AdaptableView } from '../sections/view/index.ts';

/** The changes to a locked view that last until the user leaves it. */
export interface Visit {
  viewId: string;
  /** Properties of the view. Null stands for one that is removed. */
  changes: Record<string, unknown>;
}

const QUERY_KEYS = ['columnSorting', 'columnFilters', 'gridFilter', 'groupFilters'];
const isFiltering = isAnyOf(actions.setColumnFilter, actions.setGridFilter, actions.clearFilters);

const hasOnly = (changes: object | undefined, keys: string[]): boolean =>
  Object.keys(changes ?? {}).every((key) => keys.includes(key));

function isSortFilterOrResize(action: UnknownAction): boolean {
  if (actions.updateView.match(action)) return hasOnly(action.payload.changes, QUERY_KEYS);
  if (!actions.updateColumns.match(action)) return isFiltering(action);
  return Object.values(action.payload.changes).every((changes) => hasOnly(changes, ['width']));
}

/** Whether an action only sorts, filters or resizes the current view, and that view is locked. */
export function isTemporary(state: AdaptableState, action: UnknownAction, locksAllViews: boolean): boolean {
  if (!isSortFilterOrResize(action)) return false;
  const { id, readOnly } = getView(state);
  const targetId = valueAt(action.payload, 'viewId') ?? id;
  return targetId === state.view.currentViewId && (locksAllViews || !!readOnly);
}

const visitedSections = new WeakMap<object, { visit: Visit; section: AdaptableState['view'] }>();
const visitedStates = new WeakMap<object, AdaptableState>();

/** The state with a visit laid over it. The same arguments give the same object, as selectors require. */
export function withVisit(state: AdaptableState, visit: Visit | undefined): AdaptableState {
  if (visit?.viewId !== state.view.currentViewId) return state;
  let known = visitedSections.get(state.view);
  if (known?.visit !== visit) {
    const entries = Object.entries(visit.changes).map(([key, value]) => [key, value ?? undefined]);
    const change = (view: AdaptableView): AdaptableView => patch(view, Object.fromEntries(entries));
    known = { visit, section: withChangedView(state.view, visit.viewId, change) };
    visitedSections.set(state.view, known);
  }
  const last = visitedStates.get(state);
  const visited = last?.view === known.section ? last : { ...state, view: known.section };
  visitedStates.set(state, visited);
  return visited;
}

/** The visit after a temporary action. */
export function extendVisit(
  state: AdaptableState,
  visit: Visit | undefined,
  action: UnknownAction,
): Visit | undefined {
  const shown = withVisit(state, visit);
  const next = applyAction(shown, action).state;
  if (next === shown) return visit;
  const viewId = state.view.currentViewId;
  const lasting = getView(state, viewId);
  const changed = getView(next, viewId);
  const changes = objectFrom(keysOf(lasting, changed), (key) =>
    valueAt(changed, key) === valueAt(lasting, key) ? undefined : (valueAt(changed, key) ?? null),
  );
  return { viewId, changes };
}

/** What is left of a visit after the committed state has changed: it ends with its view, and gives way to the host. */
export function trimVisit(visit: Visit, before: AdaptableState, after: AdaptableState): Visit | undefined {
  const old = findView(before.view, visit.viewId);
  const view = findView(after.view, after.view.currentViewId);
  if (view?.id !== visit.viewId || view.readOnly !== old?.readOnly) return undefined;
  if (view === old) return visit;
  const keptKeys = Object.keys(visit.changes).filter((key) => valueAt(view, key) === valueAt(old, key));
  return { ...visit, changes: objectFrom(keptKeys, (key) => visit.changes[key]) };
}
