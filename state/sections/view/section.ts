import type { UnknownAction } from '@reduxjs/toolkit';
import { defineSection, problemAt } from '../../schema/index.ts';
import { deleteEntity, findDefinition, type EntityAddress } from '../entities/index.ts';
import { VIEW_CHECKS } from './checks.ts';
import { withAddedColumn, withGroupLevels } from './columns.ts';
import { withoutColumn } from './references.ts';
import { viewShape } from './schema.ts';
import { addColumn, setGroupBy, viewActions, viewSlice } from './slice.ts';
import type { ViewState } from './types.ts';
import { mapViews, withChangedView, type ViewContext } from './views.ts';

/** Another definition of the same id, private or global, keeps a view's references to the column alive. */
function forgetDeletedColumn(state: ViewContext, { id, privateTo }: EntityAddress): ViewState {
  return mapViews(state.view, (view) => {
    const isAffected = privateTo === undefined || privateTo === view.id;
    return isAffected && !findDefinition(state.globalEntities, view, id) ? withoutColumn(view, id) : view;
  });
}

function reduceAcrossSlices(state: ViewContext, action: UnknownAction): ViewState {
  const global = state.globalEntities;
  if (addColumn.match(action)) {
    const { viewId, column, index } = action.payload;
    return withChangedView(state.view, viewId, (view) => withAddedColumn(global, view, column, index));
  }
  if (setGroupBy.match(action)) {
    const { viewId, columnIds, columnPerLevel } = action.payload;
    return withChangedView(state.view, viewId, (view) =>
      withGroupLevels(global, view, columnIds, columnPerLevel),
    );
  }
  if (deleteEntity.match(action) && action.payload.kind === 'availableColumns') {
    return forgetDeletedColumn(state, action.payload);
  }
  return state.view;
}

export const viewSection = defineSection<ViewState, typeof viewActions, ViewContext>({
  slice: { ...viewSlice, actions: viewActions },
  shape: viewShape,
  checks: VIEW_CHECKS,
  crossSliceReducer: reduceAcrossSlices,

  /** There is always a view, and `currentViewId` always names one. */
  complete(section, { valid, fallback, problems }) {
    let views = section?.views?.length ? section.views : fallback?.view.views;
    if (!views) {
      problems.push(problemAt(['view', 'views'], 'There must be at least one valid view'));
      const columnIds = Object.keys(valid.globalEntities?.availableColumns ?? {});
      views = [{ id: 'default', columns: columnIds.map((id) => ({ id })) }];
    }

    const wantedId = section?.currentViewId;
    const wanted = views.find(({ id }) => id === wantedId);
    if (!wanted && wantedId !== undefined && !fallback) {
      problems.push(problemAt(['view', 'currentViewId'], `There is no view "${wantedId}"`));
    }
    const current = wanted ?? views.find(({ id }) => id === fallback?.view.currentViewId) ?? views[0];
    const { drillDown, ...saved } = { ...section, views, currentViewId: current.id };
    const isDrilled = drillDown?.viewId === current.id && drillDown.views.length > 0;
    return isDrilled ? { ...saved, drillDown } : saved;
  },
});
