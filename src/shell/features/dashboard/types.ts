import type {
  CustomWidgetDefinition,
  DashboardSide,
  DashboardTab,
  WidgetState,
} from '../../../../state/index.ts';

/** Arranges the bars around the grid. The methods for tabs act on the bar's first `tabs` widget. */
export interface DashboardApi {
  /** Replaces a bar's widgets. An empty list hides the bar. */
  setDashboardBarWidgets(side: DashboardSide, widgets: WidgetState[]): void;
  /** Replaces a bar's tabs. It adds a `tabs` widget if the bar has none. */
  setDashboardTabs(side: DashboardSide, tabs: DashboardTab[]): void;
  /** Opens the drawer of a tab. An undefined name closes the drawer. */
  setOpenTabName(side: DashboardSide, name: string | undefined): void;
  /** Sets the height of a top or bottom drawer, or the width of one at the side. */
  setDashboardDrawerSize(side: DashboardSide, pixels: number): void;
  /** Returns the host's widget definitions, by name. */
  getCustomWidgets(): Record<string, CustomWidgetDefinition>;
}

/** The namespaces that the dashboard adds to `AdaptableApi`. */
export interface DashboardApis {
  /** Arranges the bars around the grid. */
  readonly dashboardApi: DashboardApi;
}
