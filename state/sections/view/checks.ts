import { isAnyOf, type UnknownAction } from '@reduxjs/toolkit';
import { getOwn } from '../../../expressions/values/index.ts';
import { refusal, type Refusal } from '../../data/index.ts';
import { checkAction, type ActionCheck } from '../../schema/index.ts';
import { deleteEntity, findDefinition, setEntity, type ColumnProps } from '../entities/index.ts';
import { setRule, setRuleActive } from '../rules/index.ts';
import { listedColumnIds } from './columns.ts';
import { parsePivotResultId } from './pivot-ids.ts';
import { viewActions } from './slice.ts';
import type { AdaptableView } from './types.ts';
import { findView, isGroupReference, isPivotView, type ViewContext } from './views.ts';

export function missingView(viewId: string | undefined): Refusal {
  return refusal('not-found', `There is no view "${viewId}".`);
}

/** Refuses if there is no such view, and otherwise leaves the answer to `check`. */
function checkView(
  state: ViewContext,
  viewId: string | undefined,
  check?: (view: AdaptableView) => Refusal | undefined,
): Refusal | undefined {
  const view = findView(state.view, viewId);
  return view ? check?.(view) : missingView(viewId);
}

function checkIdIsFree(state: ViewContext, viewId: string): Refusal | undefined {
  const isTaken = !!findView(state.view, viewId);
  return isTaken ? refusal('duplicate', `There is already a view "${viewId}".`) : undefined;
}

/** A drill-down's view is not in the list of views, so it cannot be moved in it or deleted from it. */
function checkIsListed(state: ViewContext, viewId = state.view.currentViewId): Refusal | undefined {
  return state.view.views.some(({ id }) => id === viewId) ? undefined : missingView(viewId);
}

function checkKindStays(view: AdaptableView, next: { pivotColumns?: unknown }): Refusal | undefined {
  if (isPivotView(view) === (next.pivotColumns !== undefined)) return undefined;
  return refusal(
    'invalid',
    `The view "${view.id}" cannot change between table and pivot. Create a new view instead.`,
  );
}

function checkDefined(state: ViewContext, view: AdaptableView, columnIds: string[]): Refusal | undefined {
  const index = columnIds.findIndex((id) => !findDefinition(state.globalEntities, view, id));
  if (index < 0) return undefined;
  return refusal('not-found', `The view "${view.id}" has no column "${columnIds[index]}".`);
}

function checkColumnChanges(
  state: ViewContext,
  view: AdaptableView,
  changes: Record<string, ColumnProps>,
): Refusal | undefined {
  const listed = listedColumnIds(view);
  const unlisted = Object.keys(changes).filter((id) => !listed.has(id));
  if (!isPivotView(view)) return checkDefined(state, view, unlisted);

  const dataColumnIds = unlisted.filter((id) => !parsePivotResultId(id));
  const unshown = dataColumnIds.find(
    (id) =>
      changes[id].aggregation === undefined && !view.pivotColumns.some(({ columnId }) => columnId === id),
  );
  const undefinedColumn = checkDefined(state, view, dataColumnIds);
  if (undefinedColumn || unshown === undefined) return undefinedColumn;
  return refusal('not-found', `The pivot view "${view.id}" does not show "${unshown}".`);
}

const needsOnlyItsView = isAnyOf(
  viewActions.setColumnFilter,
  viewActions.setGridFilter,
  viewActions.clearFilters,
  viewActions.removeColumn,
  viewActions.setColumnOrder,
  setRuleActive,
);

function check<Payload>(
  ...args: Parameters<typeof checkAction<ViewContext, Payload>>
): ActionCheck<ViewContext> {
  return checkAction(...args);
}

export const VIEW_CHECKS: ActionCheck<ViewContext>[] = [
  (state, action: UnknownAction) =>
    needsOnlyItsView(action) ? checkView(state, action.payload.viewId) : undefined,

  check(viewActions.setActiveView, (state, viewId) => checkView(state, viewId)),

  check(viewActions.moveView, (state, { viewId }) => checkIsListed(state, viewId)),

  check(viewActions.deleteView, (state, viewId) => checkIsListed(state, String(viewId))),

  check(viewActions.openDrillDown, (state, { id }) => checkIdIsFree(state, id)),

  check(viewActions.addView, (state, { view }) => checkIdIsFree(state, view.id)),

  check(
    viewActions.cloneView,
    (state, { viewId, id }) => checkView(state, viewId) ?? checkIdIsFree(state, id),
  ),

  check(viewActions.replaceView, (state, next) =>
    checkView(state, next.id, (view) => checkKindStays(view, next)),
  ),

  check(viewActions.updateView, (state, { viewId, changes }) =>
    checkView(state, viewId, (view) => checkKindStays(view, { ...view, ...changes })),
  ),

  check(viewActions.deleteView, (state, viewId) =>
    checkView(state, String(viewId), () => {
      if (state.view.views.length > 1) return undefined;
      return refusal('last-view', `The view "${viewId}" is the only one, so it cannot be deleted.`);
    }),
  ),

  check(viewActions.updateColumns, (state, { viewId, changes }) =>
    checkView(state, viewId, (view) => checkColumnChanges(state, view, changes)),
  ),

  check(viewActions.addColumn, (state, { viewId, column }) =>
    checkView(state, viewId, (view) => {
      if (isPivotView(view)) {
        return refusal('invalid', `"${view.id}" is a pivot view: group, pivot or aggregate the column.`);
      }
      return isGroupReference(column) ? undefined : checkDefined(state, view, [column.id]);
    }),
  ),

  check(viewActions.setGroupBy, (state, { viewId, columnIds }) =>
    checkView(state, viewId, (view) => checkDefined(state, view, columnIds)),
  ),

  check(viewActions.setPivotColumns, (state, { viewId, columnIds }) =>
    checkView(state, viewId, (view) => {
      if (!isPivotView(view)) return refusal('invalid', `"${view.id}" is a table view, so it cannot pivot.`);
      return checkDefined(state, view, columnIds);
    }),
  ),

  check(setRule, (state, { viewId, activate }) => (activate ? checkView(state, viewId) : undefined)),

  check(setEntity, (state, { privateTo }) => checkView(state, privateTo)),

  check(deleteEntity, (state, { kind, id, privateTo }) =>
    checkView(state, privateTo, (view) => {
      if (privateTo === undefined || getOwn<unknown>(view.privateEntities?.[kind], id)) return undefined;
      return refusal('not-found', `There is no "${id}" in ${kind}.`);
    }),
  ),
];
