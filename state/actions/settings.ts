import { patch } from '../model/data.ts';
import { StateError } from '../model/error.ts';
import type {
  AdaptableState,
  AdaptableUserState,
  DashboardSection,
  DashboardSide,
  TabsWidgetValue,
} from '../types/index.ts';

type Section = 'theme' | 'grid' | 'config' | 'quickSearch' | 'flashingCell' | 'dashboard' | 'globalEntities';

/** Properties to set, by section. An undefined value removes its property. */
export type SettingsChanges = { [S in Section]?: Partial<AdaptableState[S]> };

/** For example `{ theme: { currentTheme: 'dark' } }` or `{ quickSearch: { searchText: 'eur' } }`. */
export function updateSettings(state: AdaptableState, changes: SettingsChanges): AdaptableState {
  const sections = (Object.keys(changes) as Section[]).map((name) => [
    name,
    patch<object>(state[name], changes[name] ?? {}),
  ]);
  return { ...state, ...Object.fromEntries(sections) };
}

/** Sets a bar's widgets or sizes, creating the bar if need be. A size that is not given stays. */
export function updateDashboardBar(
  state: AdaptableState,
  { side, changes }: { side: DashboardSide; changes: Partial<DashboardSection> },
): AdaptableState {
  const bar = state.dashboard[side] ?? { widgets: [] };
  const sized = changes.size ? { ...changes, size: patch(bar.size, changes.size) } : changes;
  return updateSettings(state, { dashboard: { [side]: patch(bar, sized) } });
}

/** Sets the tabs, or the open tab, of a `tabs` widget: by default the bar's first, which is created if there is none. */
export function updateDashboardTabs(
  state: AdaptableState,
  { side, widgetId, changes }: { side: DashboardSide; widgetId?: string; changes: Partial<TabsWidgetValue> },
): AdaptableState {
  const widgets = state.dashboard[side]?.widgets ?? [];
  const old = widgets.find((widget) => widget.type === 'tabs' && widget.id === (widgetId ?? widget.id));
  const value = patch<TabsWidgetValue>(old?.value, changes);
  if (!value.tabs) throw new StateError('not-found', `The ${side} bar has no tabs.`);
  const updated = { ...old, id: old?.id ?? widgetId ?? `${side}-tabs`, type: 'tabs' as const, value };
  const next = old ? widgets.with(widgets.indexOf(old), updated) : [...widgets, updated];
  return updateDashboardBar(state, { side, changes: { widgets: next } });
}

/** Replaces everything, as one undo step. Pass the store's `defaults` to reset. */
export function replaceState(_state: AdaptableState, next: AdaptableUserState): AdaptableUserState {
  return next;
}
