import type { AdaptableState, DashboardState, StateProblem, ViewState } from '../types/index.ts';
import { share } from './data.ts';
import { STATE_SHAPE } from './state-shape.ts';
import { problemAt, validate } from './validate.ts';

/** What a state with no `dashboard` gets. */
export const DEFAULT_DASHBOARD: DashboardState = {
  top: {
    widgets: [
      { id: 'application-name', type: 'application-name' },
      { id: 'view', type: 'view' },
      { id: 'calculatedColumn', type: 'calculatedColumn' },
      { id: 'grid-filter', type: 'grid-filter' },
      { id: 'quickSearch', type: 'quickSearch', align: 'end' },
      { id: 'undo-redo', type: 'undo-redo', align: 'end' },
      { id: 'alert', type: 'alert', align: 'end' },
      { id: 'export', type: 'export', align: 'end' },
      { id: 'theme', type: 'theme', align: 'end' },
      { id: 'settingsPanel', type: 'settingsPanel', align: 'end' },
    ],
  },
  bottom: {
    widgets: [
      { id: 'row-count', type: 'row-count' },
      { id: 'filter-chips', type: 'filter-chips' },
      { id: 'selection-summary', type: 'selection-summary', align: 'end' },
    ],
  },
};

export interface StateReading {
  state: AdaptableState;
  problems: StateProblem[];
}

/**
 * Makes a complete, valid state of anything, and says what it left out. `fallback` stands in for bad entries, and for
 * the views if none is left. The input is not changed.
 */
export function readState(input: unknown, fallback?: AdaptableState): StateReading {
  const problems: StateProblem[] = [];
  const valid = (validate(STATE_SHAPE, input, fallback, { path: [], problems }) ??
    {}) as Partial<AdaptableState>;
  const availableColumns = valid.globalEntities?.availableColumns ?? {};

  let views = valid.view?.views?.length ? valid.view.views : fallback?.view.views;
  if (!views) {
    problems.push(problemAt(['view', 'views'], 'There must be at least one valid view'));
    views = [{ id: 'default', columns: Object.keys(availableColumns).map((id) => ({ id })) }];
  }
  const view = withCurrentView({ ...valid.view, views }, fallback?.view.currentViewId);
  const wanted = valid.view?.currentViewId;
  if (!fallback && wanted !== undefined && wanted !== view.currentViewId) {
    problems.push(problemAt(['view', 'currentViewId'], `There is no view "${wanted}"`));
  }

  const state: AdaptableState = {
    ...valid,
    view,
    globalEntities: { ...valid.globalEntities, availableColumns },
    theme: { ...valid.theme, currentTheme: valid.theme?.currentTheme ?? 'light' },
    grid: { ...valid.grid, zebraStripes: valid.grid?.zebraStripes ?? true },
    config: valid.config ?? {},
    dashboard: valid.dashboard ?? DEFAULT_DASHBOARD,
    quickSearch: valid.quickSearch ?? {},
    styledCell: valid.styledCell ?? {},
    flashingCell: valid.flashingCell ?? {},
    alert: valid.alert ?? {},
    customSort: valid.customSort ?? {},
  };
  return { state: share(valid, state), problems };
}

function withCurrentView(
  view: Pick<ViewState, 'views'> & Partial<ViewState>,
  second: string | undefined,
): ViewState {
  const find = (id: string | undefined) => view.views.find((candidate) => candidate.id === id);
  return { ...view, currentViewId: (find(view.currentViewId) ?? find(second) ?? view.views[0]).id };
}
