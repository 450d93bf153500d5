import { createAction, createSlice, original, type Draft, type PayloadAction } from '@reduxjs/toolkit';
import { patch } from '../../data/index.ts';
import {
  deleteEntity,
  setEntity,
  withEntity,
  type ColumnProps,
  type EntityAddress,
} from '../entities/index.ts';
import { ACTIVE_RULES, deleteRule, setRule, setRuleActive, type RuleKind } from '../rules/index.ts';
import { withColumnChanges, withColumnOrder, withoutListedColumn, withPivotLevels } from './columns.ts';
import type { ColumnFilter } from './filter-types.ts';
import { withoutOrphanedGroupFilters } from './references.ts';
import type { AdaptableView, AdaptableViewTableCol, ViewChanges, ViewState } from './types.ts';
import { findView, mapViews, withChangedView } from './views.ts';

/** The payload of an action on one view, by default the current one. */
type InView<Fields = unknown> = Fields & { viewId?: string };

/** Returns the next state, in which one view is replaced. The functions that change a view take and return plain values. */
function changeView(
  state: Draft<ViewState>,
  viewId: string | undefined,
  change: (view: AdaptableView) => AdaptableView,
): ViewState {
  return withChangedView(original(state) as ViewState, viewId, change);
}

/** Sets an entity of one view, or removes it if `value` is undefined. A global entity is not this slice's concern. */
function changePrivateEntity(
  state: Draft<ViewState>,
  address: EntityAddress,
  value: unknown,
): ViewState | undefined {
  if (address.privateTo === undefined) return undefined;
  return changeView(state, address.privateTo, (view) => ({
    ...view,
    privateEntities: withEntity(view.privateEntities, address, value),
  }));
}

function withRuleActive(view: AdaptableView, kind: RuleKind, id: string, active: boolean): AdaptableView {
  const ids = view[ACTIVE_RULES[kind]] ?? [];
  if (ids.includes(id) === active) return view;
  return { ...view, [ACTIVE_RULES[kind]]: active ? [...ids, id] : ids.filter((other) => other !== id) };
}

function withColumnFilter(view: AdaptableView, filter: ColumnFilter): AdaptableView {
  const filters = [...(view.columnFilters ?? [])];
  const index = filters.findIndex(({ columnId }) => columnId === filter.columnId);
  const replacement = filter.predicates?.length === 0 ? [] : [filter];
  filters.splice(index < 0 ? filters.length : index, 1, ...replacement);
  return patch(view, { columnFilters: filters.length > 0 ? filters : undefined });
}

const initialState: ViewState = { currentViewId: '', views: [] };

export const viewSlice = createSlice({
  name: 'view',
  initialState,
  reducers: {
    setActiveView(state, action: PayloadAction<string>) {
      const viewId = action.payload;
      if (state.drillDown?.views.some(({ id }) => id === viewId)) return;
      state.currentViewId = viewId;
      delete state.drillDown;
    },

    /** Shows a view that is not saved in place of the one on screen, until it is closed or another view is chosen. */
    openDrillDown(state, action: PayloadAction<AdaptableView>) {
      state.drillDown ??= { viewId: state.currentViewId, views: [] };
      state.drillDown.views.push(action.payload);
    },

    /** Returns to the view from which the last drill-down was opened. */
    closeDrillDown(state) {
      state.drillDown?.views.pop();
    },

    addView(state, action: PayloadAction<{ view: AdaptableView; activate?: boolean }>) {
      const { view, activate } = action.payload;
      state.views.push(view);
      if (activate) state.currentViewId = view.id;
    },

    /** Adds a copy of a view under the new `id`. The copy is not read-only. */
    cloneView(state, action: PayloadAction<InView<{ id: string; label: string; activate?: boolean }>>) {
      const { viewId, id, label, activate } = action.payload;
      const source = findView(original(state) as ViewState, viewId);
      if (!source) return;
      const clonedFrom = source.clonedFrom ?? source.id;
      state.views.push(patch(source, { id, label, clonedFrom, readOnly: undefined }));
      if (activate) state.currentViewId = id;
    },

    /** Replaces the view that has the same id. */
    replaceView: (state, { payload }: PayloadAction<AdaptableView>) =>
      changeView(state, payload.id, () => payload),

    /** Sets any properties of a view: its label, sorting, totals, the order of its styled cells, and so on. */
    updateView: (state, { payload }: PayloadAction<InView<{ changes: ViewChanges }>>) =>
      changeView(state, payload.viewId, (view) => {
        const changed = { ...patch(view, payload.changes as Partial<AdaptableView>), id: view.id };
        return withoutOrphanedGroupFilters(view, changed);
      }),

    moveView(state, action: PayloadAction<InView<{ index: number }>>) {
      const { viewId = state.currentViewId, index } = action.payload;
      const from = state.views.findIndex(({ id }) => id === viewId);
      const moved = state.views.splice(from, 1);
      state.views.splice(index, 0, ...moved);
    },

    /** If it was the current view, its neighbour takes over. */
    deleteView(state, action: PayloadAction<string>) {
      const viewId = action.payload;
      const index = state.views.findIndex(({ id }) => id === viewId);
      state.views.splice(index, 1);
      if (viewId === state.currentViewId) state.currentViewId = state.views[Math.max(0, index - 1)].id;
    },

    /** Sets a column's filter. With no predicates, it removes the filter. */
    setColumnFilter(state, action: PayloadAction<InView<ColumnFilter>>) {
      const { viewId, ...filter } = action.payload;
      return changeView(state, viewId, (view) => withColumnFilter(view, filter));
    },

    /** An empty expression removes the grid filter. */
    setGridFilter(state, action: PayloadAction<InView<{ expression: string }>>) {
      const { viewId, expression } = action.payload;
      const gridFilter = expression.trim() ? { expression } : undefined;
      return changeView(state, viewId, (view) => patch(view, { gridFilter }));
    },

    /** Removes a view's column filters, its grid filter and its group filters. */
    clearFilters: (state, { payload }: PayloadAction<InView>) =>
      changeView(state, payload.viewId, (view) =>
        patch(view, { columnFilters: undefined, gridFilter: undefined, groupFilters: undefined }),
      ),

    /**
     * Overrides properties of a view's columns, by id. It takes group columns, a pivot's aggregations and generated columns
     * too. A defined column that the view lacks joins it: hidden in a table unless `visible` is set, and as an aggregation
     * in a pivot. There, `aggregation: false` removes one.
     */
    updateColumns: (state, { payload }: PayloadAction<InView<{ changes: Record<string, ColumnProps> }>>) =>
      changeView(state, payload.viewId, (view) => withColumnChanges(view, payload.changes)),

    /** Takes a column, a group column or a pivot's aggregation out of a view. A defined column's filter and sort stay. */
    removeColumn: (state, { payload }: PayloadAction<InView<{ columnId: string }>>) =>
      changeView(state, payload.viewId, (view) => withoutListedColumn(view, payload.columnId)),

    /** Puts the named columns in this order, in the places that they hold between them. The others stay where they are. */
    setColumnOrder: (state, { payload }: PayloadAction<InView<{ columnIds: string[] }>>) =>
      changeView(state, payload.viewId, (view) => withColumnOrder(view, payload.columnIds)),

    /** Sets the columns that a pivot view pivots by, outermost first. */
    setPivotColumns: (state, { payload }: PayloadAction<InView<{ columnIds: string[] }>>) =>
      changeView(state, payload.viewId, (view) => withPivotLevels(view, payload.columnIds)),
  },

  extraReducers(builder) {
    builder.addCase(setEntity, (state, { payload }) => changePrivateEntity(state, payload, payload.value));
    builder.addCase(deleteEntity, (state, { payload }) => changePrivateEntity(state, payload, undefined));
    builder.addCase(setRule, (state, { payload: { viewId, kind, id, activate } }) =>
      activate ? changeView(state, viewId, (view) => withRuleActive(view, kind, id, true)) : undefined,
    );
    builder.addCase(setRuleActive, (state, { payload: { viewId, kind, id, active } }) =>
      changeView(state, viewId, (view) => withRuleActive(view, kind, id, active)),
    );
    builder.addCase(deleteRule, (state, { payload: { kind, id } }) => {
      return mapViews(original(state) as ViewState, (view) => withRuleActive(view, kind, id, false));
    });
  },
});

// These two must read the column definitions, so `reduceAcrossSlices` handles them.

/**
 * Shows a column in a table view, at `index`. By default a new one goes last, and one that is there keeps its place.
 * A column that the view excluded is let in.
 */
export const addColumn =
  createAction<InView<{ column: AdaptableViewTableCol; index?: number }>>('view/addColumn');

/**
 * Groups a view by these columns, outermost first. A view with several group columns gets one for each level; any
 * other gets one for them all. `columnPerLevel` chooses instead. Group columns that stay keep their label and width.
 */
export const setGroupBy =
  createAction<InView<{ columnIds: string[]; columnPerLevel?: boolean }>>('view/setGroupBy');

export const viewActions = { ...viewSlice.actions, addColumn, setGroupBy };
