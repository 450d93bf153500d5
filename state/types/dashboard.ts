import type { ReactNode } from 'react';

export const DASHBOARD_SIDES = ['top', 'bottom', 'left', 'right'] as const;

export type DashboardSide = (typeof DASHBOARD_SIDES)[number];

/** What a custom widget receives. */
export interface WidgetProps {
  /** The `AdaptableApi`. */
  api: any;
  section: DashboardSection;
  sectionPosition: DashboardSide;
  /** On the bar itself, or in the drawer that a tab opens. */
  location: 'bar' | 'drawer';
  orientation: 'horizontal' | 'vertical';
  value: any;
}

/** A component that widgets of type `custom` name in their `value`. */
export type CustomWidgetDefinition = (props: WidgetProps) => ReactNode;

/** The `value` of a `button` widget. */
export interface ButtonWidgetValue {
  label?: string;
  icon?: ReactNode;
  onClick?: (props: WidgetProps) => void;
}

export interface DashboardTab {
  name: string;
  widgets: WidgetState[];
}

/** The `value` of a `tabs` widget. */
export interface TabsWidgetValue {
  openTabName?: string;
  tabs: DashboardTab[];
}

/** The widgets that need no `value`. */
export type PlainWidgetType =
  | 'settingsPanel'
  | 'view'
  | 'calculatedColumn'
  | 'export'
  | 'row-count'
  | 'application-name'
  | 'grid-filter'
  | 'quickSearch'
  | 'theme'
  | 'styledCell'
  | 'flashingCell'
  | 'dashboard'
  | 'noop'
  | 'alert'
  | 'filter-chips'
  | 'undo-redo'
  | 'selection-summary';

/** One item on a bar or in a tab. Its `id` is unique there. */
export type WidgetState = { id: string; align?: 'start' | 'center' | 'end' } & (
  | { type: PlainWidgetType; value?: any }
  | { type: 'info'; value?: ReactNode }
  | { type: 'button'; value: ButtonWidgetValue }
  | { type: 'tabs'; value: TabsWidgetValue }
  | { type: 'custom-content'; value?: ReactNode | CustomWidgetDefinition }
  | { type: 'custom'; value: string }
);

/** One of the four bars. */
export interface DashboardSection {
  widgets: WidgetState[];
  /** In pixels. */
  size?: { bar?: number; drawer?: number };
  disableResize?: boolean;
}

export interface DashboardState extends Partial<Record<DashboardSide, DashboardSection>> {
  customWidgets?: Record<string, CustomWidgetDefinition>;
}
