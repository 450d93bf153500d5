import { PanelTop } from 'lucide-react';
import { actions } from '../../../../state/index.ts';
import type { Feature } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import type { DashboardApi } from './types.ts';
import {
  ApplicationName,
  ButtonWidget,
  Custom,
  CustomContent,
  DashboardButton,
  Info,
  RowCount,
} from './widgets.tsx';

function createDashboardApi(shell: Shell): DashboardApi {
  const { dispatch } = shell;
  return {
    setDashboardBarWidgets: (side, widgets) =>
      dispatch(actions.updateDashboardBar({ side, changes: { widgets } })),
    setDashboardTabs: (side, tabs) => dispatch(actions.updateDashboardTabs({ side, changes: { tabs } })),
    setOpenTabName: (side, openTabName) =>
      dispatch(actions.updateDashboardTabs({ side, changes: { openTabName } })),
    setDashboardDrawerSize: (side, drawer) =>
      dispatch(actions.updateDashboardBar({ side, changes: { size: { drawer } } })),
    getCustomWidgets: () => shell.state.dashboard.customWidgets ?? {},
  };
}

/** The simple widgets, and the section that arranges the bars. */
export const dashboardFeature: Feature = {
  api: (shell) => ({ dashboardApi: createDashboardApi(shell) }),
  widgets: {
    'application-name': { label: (strings) => strings.dashboard.applicationName, View: ApplicationName },
    'row-count': { label: (strings) => strings.dashboard.rowCount, View: RowCount },
    dashboard: { label: (strings) => strings.dashboard.title, View: DashboardButton },
    info: { View: Info },
    button: { View: ButtonWidget },
    custom: { View: Custom },
    'custom-content': { View: CustomContent },
  },
  sections: [
    {
      id: 'dashboard',
      label: (strings) => strings.dashboard.title,
      icon: PanelTop,
      Content: onDemand(async () => (await import('./DashboardSection.tsx')).DashboardSection),
    },
  ],
};
