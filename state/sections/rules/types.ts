import type { DataType } from '../../../expressions/values/index.ts';
import type { CellFormat } from '../formats/index.ts';
import type { CellStyle, CellVisual, SavedValue } from './style-types.ts';

/** The cells that a rule covers: those of a column that any of the three lists names, or with no list the whole row. An empty list covers nothing. */
export interface Scope {
  /** Column ids. */
  columns?: string[];
  /** Covers each column that has one of these in its `columnType`. */
  columnTypes?: string[];
  /** Covers each column that has one of these as its `dataType`. */
  dataTypes?: DataType[];
  /** Leaves out the cells of data rows. @default false */
  excludeDataCells?: boolean;
  /** Leaves out the aggregates of groups, totals and pivots. @default false */
  excludeAggregatedCells?: boolean;
  /** Leaves out the cells of group columns. @default false */
  excludeRowGroupColumns?: boolean;
}

/** Says when a rule applies. */
export interface Condition {
  /** The only kind of condition. */
  type: 'booleanExpression';
  /** AdaptableQL that is true when the rule applies. */
  expression: string;
}

/** What styled cells, flashing cells and alerts share. */
export interface Rule {
  /** What lists and menus call the rule. */
  label: string;
  /** The cells that it covers. @default the whole row */
  scope?: Scope;
  /** Without one, the rule always applies. */
  condition?: Condition;
  /** Users can use and duplicate it, but not change or delete it. @default false */
  readOnly?: boolean;
}

/** A look for the cells in scope that meet the condition. */
export interface StyledCell extends Rule {
  /** Colours, font and alignment. */
  style?: CellStyle;
  /** How the value is turned into text. */
  format?: CellFormat;
  /** A bar, colour scale, badge or sparkline. */
  visual?: CellVisual;
  /**
   * Limits the rule to the cells in which its columns show a count, a share or a rank. In the condition, such a column then
   * stands for that figure. Without it, a condition never takes those figures for the column's values.
   */
  figure?: 'count' | 'share' | 'rank';
}

/** The look of a flash, by the direction of the change. */
export interface FlashingStyle {
  /** For a value that rose. */
  upChangeStyle?: CellStyle;
  /** For a value that fell. */
  downChangeStyle?: CellStyle;
  /** For a change that has no direction, such as one of text. */
  neutralChangeStyle?: CellStyle;
}

/**
 * Flashes the cells in scope when their value changes and the condition holds.
 *
 * `flashingCell.defaultFlashingStyle` sets the three styles for all rules.
 */
export interface FlashingCell extends Rule, FlashingStyle {
  /** In milliseconds. @default 500 */
  flashDuration?: number;
  /** What lights up. @default 'Cell' */
  flashTarget?: 'Cell' | 'Row';
}

/** The `flashingCell` section of the state. */
export interface FlashingCellState {
  /** The looks for rules that have none of their own. */
  defaultFlashingStyle?: FlashingStyle;
  /** The rules, by id. */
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
  /** When the condition is tested. @default 'rowChanged' */
  trigger?: AlertTrigger;
  /** How serious it is. @default 'info' */
  type?: 'info' | 'success' | 'warning' | 'error';
  /**
   * What the user reads. Each `[columnId]` in it becomes the row's formatted value. In an `aggregate` alert, a column
   * that the condition totals becomes that total.
   * @default a description of what happened
   */
  message?: string;
  /** Shows a toast. Without one, the alert still reaches the history and the host. @default true */
  toast?: boolean;
}

/** The `alert` section of the state. */
export interface AlertState {
  /** The rules, by id. */
  alerts?: Record<string, AlertDefinition>;
}

/**
 * Sorts the columns in scope by position in `sortedValues`.
 *
 * Values that are not listed follow in the usual order. Descending reverses both parts. Blanks are last both ways.
 * Text must match exactly, case included. List a date as ISO text. Where several cover a column, the last to be
 * switched on wins. Rows follow it when the view sorts by the column, so the editor adds that sort with a new
 * order. Groups and pivot keys always follow it. The editor lists a column's first 10,000 different values. Any
 * other can be typed.
 */
export interface CustomSort {
  /** What lists and menus call the order. */
  label: string;
  /** The columns that it applies to. */
  scope: Scope;
  /** The values in ascending order. */
  sortedValues: SavedValue[];
  /** Users can use and duplicate it, but not change or delete it. @default false */
  readOnly?: boolean;
}

/** The things that are defined once and switched on per view, by kind. */
export interface RuleKinds {
  styledCell: StyledCell;
  flashingCell: FlashingCell;
  alert: AlertDefinition;
  customSort: CustomSort;
}

/** The name of a section that holds rules. */
export type RuleKind = keyof RuleKinds;
