import { isBlank } from '../../expressions/values/index.ts';
import type {
  AdaptablePivotView,
  AdaptableState,
  AdaptableView,
  AdaptableViewTableCol,
  GroupColumnReference,
  PivotAggregationColumn,
} from '../types/index.ts';
import { StateError } from './error.ts';

export function isPivotView(view: AdaptableView): view is AdaptablePivotView {
  return view.pivotColumns !== undefined;
}

export function isGroupReference(column: AdaptableViewTableCol): column is GroupColumnReference {
  return column.groupBy !== undefined;
}

/** The view with this id, or the current one. Throws if there is none. */
export function getView(state: AdaptableState, viewId: string = state.view.currentViewId): AdaptableView {
  const view = state.view.views.find(({ id }) => id === viewId);
  if (!view) throw new StateError('not-found', `There is no view "${viewId}".`);
  return view;
}

export function withViews(state: AdaptableState, views: AdaptableView[]): AdaptableState {
  return { ...state, view: { ...state.view, views } };
}

/** The state with one view (by default the current one) replaced by what `change` makes of it. */
export function changeView(
  state: AdaptableState,
  viewId: string | undefined,
  change: (view: AdaptableView) => AdaptableView,
): AdaptableState {
  const target = getView(state, viewId);
  return withViews(
    state,
    state.view.views.map((view) => (view === target ? change(view) : view)),
  );
}

export function groupReferences(view: AdaptableView): GroupColumnReference[] {
  return isPivotView(view) ? (view.pivotGroupColumns ?? []) : view.columns.filter(isGroupReference);
}

export function aggregationId(column: PivotAggregationColumn): string {
  return column.id ?? column.columnId;
}

const PIVOT_RESULT = 'pivot:';

/**
 * The id under which a generated pivot column is saved: its aggregation and its keys, outermost first (fewer for a
 * total). Keys keep their types, so the number 1 and the text "1" differ.
 */
export function pivotResultId(aggregation: string, keys: readonly unknown[]): string {
  const saved = keys.map((key) => {
    if (isBlank(key)) return null;
    if (key instanceof Date) return { date: key.getTime() };
    if (typeof key === 'bigint') return { bigint: String(key) };
    return key === Infinity || key === -Infinity ? { number: String(key) } : key;
  });
  return PIVOT_RESULT + JSON.stringify([aggregation, ...saved]);
}

/** The reverse of `pivotResultId`. Any other id gives undefined. */
export function parsePivotResultId(id: string): { aggregationId: string; keys: unknown[] } | undefined {
  if (!id.startsWith(`${PIVOT_RESULT}["`)) return undefined;
  try {
    const [aggregation, ...saved] = JSON.parse(id.slice(PIVOT_RESULT.length)) as any[];
    const keys = saved.map((key) => {
      if (key?.date !== undefined) return new Date(key.date);
      if (key?.bigint !== undefined) return BigInt(key.bigint);
      return key?.number === undefined ? key : Number(key.number);
    });
    return { aggregationId: aggregation, keys };
  } catch {
    return undefined;
  }
}
