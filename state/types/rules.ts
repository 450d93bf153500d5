import type { DataType } from '../../expressions/values/index.ts';
import type { SavedValue } from './filters.ts';

/** The cells that a rule covers: those of a column that any of the three lists names, or with no list the whole row. */
export interface Scope {
  columns?: string[];
  columnTypes?: string[];
  dataTypes?: DataType[];
  excludeDataCells?: boolean;
  excludeAggregatedCells?: boolean;
  excludeRowGroupColumns?: boolean;
}

/** An AdaptableQL expression that is true when a rule applies. */
export interface Condition {
  type: 'booleanExpression';
  expression: string;
}

/** What styled cells, flashing cells and alerts share. */
export interface Rule {
  label: string;
  scope?: Scope;
  condition?: Condition;
}

/** CSS values. `var(...)` is allowed; `url(...)` and other ways to load a resource are not. */
export interface CellStyle {
  color?: string;
  background?: string;
  borderColor?: string;
  fontWeight?: string | number;
  fontStyle?: string;
  fontSize?: string | number;
  textDecoration?: string;
  textAlign?: 'start' | 'center' | 'end' | 'left' | 'right';
  verticalAlign?: 'start' | 'center' | 'end' | 'top' | 'middle' | 'bottom';
}

/** How a number is shown. */
export interface NumberFormat {
  cellFormatType: 'number';
  prefix?: string;
  suffix?: string;
  minFractionDigits?: number;
  maxFractionDigits?: number;
  minIntegerDigits?: number;
  multiplyBy?: number;
  preferredLocale?: string;
  truncate?: boolean;
  round?: boolean;
  floor?: boolean;
  ceiling?: boolean;
  absolute?: boolean;
}

/** How text is shown. */
export interface TextFormat {
  cellFormatType: 'text';
  prefix?: string;
  suffix?: string;
  trim?: boolean;
  case?: 'upperCase' | 'lowerCase';
}

/** How a date is shown. */
export interface DateFormat {
  cellFormatType: 'date';
  /** A Unicode TR35 pattern, such as `dd MMM yyyy`. */
  dateFormat?: string;
  preferredLocale?: string;
}

export type CellFormat = NumberFormat | TextFormat | DateFormat;

/** A bar behind the value. `min` and `max` default to the column's. */
export interface DataBar {
  type: 'dataBar';
  color?: string;
  negativeColor?: string;
  min?: number;
  max?: number;
  hideValue?: boolean;
}

/** A background blended from two or more colours, evenly spread from `min` to `max` (by default the column's). */
export interface ColorScale {
  type: 'colorScale';
  colors: string[];
  min?: number;
  max?: number;
}

/** The value in a pill, in the style listed for that value or else in `style`. */
export interface Badge {
  type: 'badge';
  style?: CellStyle;
  values?: { value: SavedValue; style: CellStyle }[];
}

/** A small chart of an array column. */
export interface Sparkline {
  type: 'sparkline';
  /** Defaults to `line`. */
  shape?: 'line' | 'area' | 'bar';
  color?: string;
}

export type CellVisual = DataBar | ColorScale | Badge | Sparkline;

/** A look for the cells in scope that meet the condition. */
export interface StyledCell extends Rule {
  style?: CellStyle;
  format?: CellFormat;
  visual?: CellVisual;
}

/** The look of a flash, by the direction of the change. */
export interface FlashingStyle {
  upChangeStyle?: CellStyle;
  downChangeStyle?: CellStyle;
  neutralChangeStyle?: CellStyle;
}

/** Flashes the cells in scope when their value changes and the condition holds. */
export interface FlashingCell extends Rule, FlashingStyle {
  /** In milliseconds; 500 by default. */
  flashDuration?: number;
  /** Defaults to `Cell`. */
  flashTarget?: 'Cell' | 'Row';
}

export interface FlashingCellState {
  defaultFlashingStyle?: FlashingStyle;
  flashingCells?: Record<string, FlashingCell>;
}

export const ALERT_TRIGGERS = [
  'rowChanged',
  'rowAdded',
  'rowRemoved',
  'aggregate',
  'timeWindow',
  'edit',
] as const;

/**
 * When an alert's condition is tested. `aggregate` takes an aggregated expression and `timeWindow` an observable one.
 * `edit` tests the row as a user's edit would leave it, and refuses the edit when the condition holds.
 */
export type AlertTrigger = (typeof ALERT_TRIGGERS)[number];

/** Tells the user when something happens to the data. */
export interface AlertDefinition extends Rule {
  /** Defaults to `rowChanged`. */
  trigger?: AlertTrigger;
  /** Defaults to `info`. */
  type?: 'info' | 'success' | 'warning' | 'error';
  message?: string;
  /** Defaults to true. Without a toast, the alert still reaches the history and the host. */
  toast?: boolean;
}

export interface AlertState {
  alerts?: Record<string, AlertDefinition>;
}

/** Sorts the columns in scope by position in `sortedValues`. */
export interface CustomSort {
  label: string;
  scope: Scope;
  sortedValues: SavedValue[];
}

/** The things that are defined once and switched on per view, by kind. */
export interface RuleKinds {
  styledCell: StyledCell;
  flashingCell: FlashingCell;
  alert: AlertDefinition;
  customSort: CustomSort;
}

export type RuleKind = keyof RuleKinds;
