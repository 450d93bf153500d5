import type { GlobalEntities } from '../entities/index.ts';
import type {
  AdaptablePivotView,
  AdaptableView,
  AdaptableViewTableCol,
  GroupColumnReference,
  PivotAggregationColumn,
  ViewState,
} from './types.ts';

/** The sections that a change to a view may need to read. */
export interface ViewContext {
  view: ViewState;
  globalEntities: GlobalEntities;
}

export function isPivotView(view: AdaptableView): view is AdaptablePivotView {
  return view.pivotColumns !== undefined;
}

export function isGroupReference(column: AdaptableViewTableCol): column is GroupColumnReference {
  return column.groupBy !== undefined;
}

export function groupReferences(view: AdaptableView): GroupColumnReference[] {
  return isPivotView(view) ? (view.pivotGroupColumns ?? []) : view.columns.filter(isGroupReference);
}

export function aggregationId(column: PivotAggregationColumn): string {
  return column.id ?? column.columnId;
}

/** The view with this id. By default it is the one on screen, which is a drill-down's while there is one. */
export function findView(state: ViewState, viewId?: string): AdaptableView | undefined {
  const unsaved = state.drillDown?.views ?? [];
  const wantedId = viewId ?? unsaved.at(-1)?.id ?? state.currentViewId;
  const isWanted = ({ id }: AdaptableView): boolean => id === wantedId;
  return state.views.find(isWanted) ?? unsaved.find(isWanted);
}

/** The section with each view, a drill-down's too, replaced by what `change` makes of it. */
export function mapViews(state: ViewState, change: (view: AdaptableView) => AdaptableView): ViewState {
  const { views, drillDown } = state;
  const changed = { ...state, views: views.map(change) };
  return drillDown
    ? { ...changed, drillDown: { ...drillDown, views: drillDown.views.map(change) } }
    : changed;
}

/** The section with one view, by default the current one, replaced by what `change` makes of it. */
export function withChangedView(
  state: ViewState,
  viewId: string | undefined,
  change: (view: AdaptableView) => AdaptableView,
): ViewState {
  const target = findView(state, viewId);
  return mapViews(state, (view) => (view === target ? change(view) : view));
}
