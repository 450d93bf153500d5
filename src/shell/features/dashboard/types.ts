import type {
  CustomWidgetDefinition,
  DashboardSide,
  DashboardTab,
  WidgetState,
} from '../../../../state/index.ts';

/** The tab methods mean the bar's first `tabs` widget. */
export interface DashboardApi {
  /** An empty list hides the bar. */
  setDashboardBarWidgets(side: DashboardSide, widgets: WidgetState[]): void;
  /** Adds a `tabs` widget if the bar has none. */
  setDashboardTabs(side: DashboardSide, tabs: DashboardTab[]): void;
  /** Undefined closes the drawer. */
  setOpenTabName(side: DashboardSide, name: string | undefined): void;
  setDashboardDrawerSize(side: DashboardSide, pixels: number): void;
  getCustomWidgets(): Record<string, CustomWidgetDefinition>;
}

/** The namespaces that the dashboard adds to `AdaptableApi`. */
export interface DashboardApis {
  readonly dashboardApi: DashboardApi;
}
