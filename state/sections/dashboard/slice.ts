import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { patch, refusal } from '../../data/index.ts';
import { checkAction, defineSection } from '../../schema/index.ts';
import { DEFAULT_DASHBOARD } from './defaults.ts';
import { dashboardShape } from './schema.ts';
import type {
  DashboardSection,
  DashboardSide,
  DashboardState,
  TabsWidgetValue,
  WidgetState,
} from './types.ts';

export interface BarChange {
  side: DashboardSide;
  changes: Partial<DashboardSection>;
}

export interface TabsChange {
  side: DashboardSide;
  /** By default the bar's first `tabs` widget, which is created if there is none. */
  widgetId?: string;
  changes: Partial<TabsWidgetValue>;
}

type TabsWidget = Extract<WidgetState, { type: 'tabs' }>;

function findTabs(bar: DashboardSection | undefined, widgetId: string | undefined): TabsWidget | undefined {
  const candidates = bar?.widgets.filter((widget) => widget.type === 'tabs');
  return candidates?.find(({ id }) => widgetId === undefined || id === widgetId);
}

const slice = createSlice({
  name: 'dashboard',
  initialState: DEFAULT_DASHBOARD,
  reducers: {
    /** Sets a bar's widgets or sizes, and creates the bar if need be. A size that is not given stays. */
    updateDashboardBar(state, action: PayloadAction<BarChange>) {
      const { side, changes } = action.payload;
      const bar: DashboardSection = state[side] ?? { widgets: [] };
      const sized = changes.size ? { ...changes, size: patch(bar.size, changes.size) } : changes;
      state[side] = patch(bar, sized);
    },

    /** Sets the tabs, or the open tab, of a `tabs` widget. */
    updateDashboardTabs(state, action: PayloadAction<TabsChange>) {
      const { side, widgetId, changes } = action.payload;
      const bar: DashboardSection = state[side] ?? { widgets: [] };
      const widget = findTabs(bar, widgetId);
      const value = patch(widget?.value, changes);
      if (widget) widget.value = value;
      else bar.widgets.push({ id: widgetId ?? `${side}-tabs`, type: 'tabs', value });
      state[side] = bar;
    },
  },
});

const tabsExist = checkAction(
  slice.actions.updateDashboardTabs,
  (state: { dashboard: DashboardState }, { side, widgetId, changes }) => {
    const { tabs } = { ...findTabs(state.dashboard[side], widgetId)?.value, ...changes };
    return tabs ? undefined : refusal('not-found', `The ${side} bar has no tabs.`);
  },
);

export const dashboardSection = defineSection({
  slice,
  shape: dashboardShape,
  checks: [tabsExist],
  // A host that gives one bar does not want the default ones beside it.
  complete: (valid) => valid ?? DEFAULT_DASHBOARD,
});
