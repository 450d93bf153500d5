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

/** The view with this id, by default the current one. */
export function findView(state: ViewState, viewId: string = state.currentViewId): AdaptableView | undefined {
  return state.views.find(({ id }) => id === viewId);
}

/** The section with one view, by default the current one, replaced by what `change` makes of it. */
export function withChangedView(
  state: ViewState,
  viewId: string | undefined,
  change: (view: AdaptableView) => AdaptableView,
): ViewState {
  const target = findView(state, viewId);
  return { ...state, views: state.views.map((view) => (view === target ? change(view) : view)) };
}
