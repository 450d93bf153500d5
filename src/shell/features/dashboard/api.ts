import { actions } from '../../../../state/index.ts';
import type { ShellStore } from '../../core/services/store.ts';
import type { DashboardApi } from './types.ts';

export function createDashboardApi(store: ShellStore): DashboardApi {
  const { dispatch } = store;
  return {
    setDashboardBarWidgets: (side, widgets) =>
      dispatch(actions.updateDashboardBar({ side, changes: { widgets } })),
    setDashboardTabs: (side, tabs) => dispatch(actions.updateDashboardTabs({ side, changes: { tabs } })),
    setOpenTabName: (side, openTabName) =>
      dispatch(actions.updateDashboardTabs({ side, changes: { openTabName } })),
    setDashboardDrawerSize: (side, drawer) =>
      dispatch(actions.updateDashboardBar({ side, changes: { size: { drawer } } })),
    getCustomWidgets: () => store.state.dashboard.customWidgets ?? {},
  };
}
