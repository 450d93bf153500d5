import type { ReactNode } from 'react';
import type { ShellApi } from '../entities/index.ts';

export const DASHBOARD_SIDES = ['top', 'bottom', 'left', 'right'] as const;

/** An edge of the grid, where a bar can stand. */
export type DashboardSide = (typeof DASHBOARD_SIDES)[number];

/** What a custom widget receives. */
export interface WidgetProps {
  /** The API of the shell that shows the widget. */
  api: ShellApi;
  /** The bar that holds the widget. */
  section: DashboardSection;
  /** Where that bar stands. */
  sectionPosition: DashboardSide;
  /** On the bar itself, or in the drawer that a tab opens. */
  location: 'bar' | 'drawer';
  /** The direction in which the bar runs. */
  orientation: 'horizontal' | 'vertical';
  /** The widget's own `value`. */
  value: any;
}

/** A component that widgets of type `custom` name in their `value`. */
export type CustomWidgetDefinition = (props: WidgetProps) => ReactNode;

/** The `value` of a `button` widget. */
export interface ButtonWidgetValue {
  /** The button's text. */
  label?: string;
  /** Shown before the text. */
  icon?: ReactNode;
  /** Called when the user presses the button. */
  onClick?: (props: WidgetProps) => void;
}

/** One tab of a `tabs` widget. */
export interface DashboardTab {
  /** The tab's label, which is unique in its widget. */
  name: string;
  /** What the tab's drawer holds. */
  widgets: WidgetState[];
}

/** The `value` of a `tabs` widget. */
export interface TabsWidgetValue {
  /** The tab whose drawer is open. Without it, none is. */
  openTabName?: string;
  /** The tabs, in order. */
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
  | 'chart'
  | 'filter-chips'
  | 'undo-redo'
  | 'selection-summary';

/** What every widget has. */
interface WidgetPlacement {
  /** Unique on its bar or in its tab. */
  id: string;
  /**
   * The part of the bar that it stands in.
   * @default 'start'
   */
  align?: 'start' | 'center' | 'end';
}

/** One item on a bar or in a tab. Its `type` says what it is, and what its `value` holds. */
export type WidgetState = WidgetPlacement &
  (
    | { type: PlainWidgetType; value?: any }
    | { type: 'info'; value?: ReactNode }
    | { type: 'button'; value: ButtonWidgetValue }
    | { type: 'tabs'; value: TabsWidgetValue }
    | { type: 'custom-content'; value?: ReactNode | CustomWidgetDefinition }
    | { type: 'custom'; value: string }
  );

/** One of the four bars. */
export interface DashboardSection {
  /** What the bar holds, in order. */
  widgets: WidgetState[];
  /** The thickness of the bar and of its drawer, in pixels. */
  size?: { bar?: number; drawer?: number };
  /**
   * Stops the user from resizing the drawer.
   * @default false
   */
  disableResize?: boolean;
}

/** The `dashboard` section of the state: a bar for each side that has one. */
export interface DashboardState extends Partial<Record<DashboardSide, DashboardSection>> {
  /** The components that widgets of type `custom` name in their `value`. */
  customWidgets?: Record<string, CustomWidgetDefinition>;
}
