import type { Aggregation } from '../entities/index.ts';
import type { SavedValue } from '../rules/index.ts';

export const PREDICATE_IDS = [
  'Blanks',
  'NonBlanks',
  'In',
  'NotIn',
  'Equals',
  'NotEquals',
  'GreaterThan',
  'GreaterThanOrEqual',
  'LessThan',
  'LessThanOrEqual',
  'Positive',
  'Negative',
  'Zero',
  'Between',
  'NotBetween',
  'Is',
  'IsNot',
  'Contains',
  'NotContains',
  'StartsWith',
  'EndsWith',
  'Regex',
  'Today',
  'Yesterday',
  'Tomorrow',
  'ThisWeek',
  'ThisMonth',
  'ThisQuarter',
  'ThisYear',
  'InPast',
  'InFuture',
  'Before',
  'After',
  'On',
  'NotOn',
  'InRange',
  'NextWorkDay',
  'LastWorkDay',
  'WorkDay',
  'Holiday',
  'True',
  'False',
] as const;

/**
 * The name of a filter operator. Each suits some types of column:
 *
 * - Any: `In`, `NotIn`, `Blanks` and `NonBlanks`.
 * - Text: `Contains`, `NotContains`, `Is`, `IsNot`, `StartsWith`, `EndsWith` and `Regex`.
 * - Number: `Equals`, `NotEquals`, the four comparisons, `Between`, `NotBetween`, `Positive`, `Negative` and `Zero`.
 * - Date: `On`, `NotOn`, `Before`, `After`, `InRange`, `WorkDay`, `Holiday`, and those that are relative to today.
 * - Boolean: `True` and `False`.
 * - Array: `Contains`, `NotContains` and `Regex`.
 */
export type PredicateId = (typeof PREDICATE_IDS)[number];

/**
 * One test of a cell.
 *
 * Conditions follow the rules of expressions: text ignores case, and a blank fails every comparison but "is not".
 * `In` and `NotIn` match exact values, except under OR, where they ignore case too.
 *
 * Numbers compare exactly: a BigInt does not match its neighbour, and 1.1 + 2.2 equals 3.3. In `inputs`, give a
 * number that a double cannot hold as decimal text, such as `'12345678901234567'`.
 *
 * A range includes both ends, and either may be `null`. A condition with nothing typed passes all rows.
 *
 * Date conditions compare calendar days: today is neither `InPast` nor `InFuture`. Weeks start on Monday. Relative
 * dates move on at midnight, and holidays come from `expressionOptions`.
 *
 * In an `array` column, `Contains`, `NotContains` and `Regex` read the items joined by commas, `In` passes a row
 * with any of the values, and an empty list is blank. Under OR, a list must fit the 20,000 characters of an
 * expression.
 */
export interface Predicate {
  /** The operator. */
  predicateId: PredicateId;
  /** `In` and `NotIn` take any number of inputs, ranges take two, and the others one or none. */
  inputs?: SavedValue[];
}

/** The filter of one column in one view. */
export interface ColumnFilter {
  /** The column need not be in the view. */
  columnId: string;
  /** The tests of the column's cells. */
  predicates: Predicate[];
  /** Whether a cell must pass every test, or any. @default 'AND' */
  predicatesOperator?: 'AND' | 'OR';
}

/**
 * Keeps some of the groups of one level, by a figure of each before any `showAs`. A group is judged by all its rows that pass
 * the other kinds of filter. All predicates of a level apply first, and each `top` or `bottom` picks among the groups that
 * pass them, never one whose figure is blank. The filter goes when its level or its column leaves the view.
 */
export interface GroupFilter {
  /** The level, by the id of the column that it groups by. */
  groupBy: string;
  /** The column whose aggregate is tested. It need not be in the view. */
  columnId: string;
  /** How that column is aggregated. In a pivot, the figure is the total of the row. */
  aggregation: Aggregation;
  /** The weights of a `weightedAvg`. @default the `weightColumn` of the column */
  weightColumn?: string;
  /** The tests of the figure. */
  predicates?: Predicate[];
  /** Whether the figure must pass every test, or any. @default 'AND' */
  predicatesOperator?: 'AND' | 'OR';
  /** Keeps this many of the largest within each parent, and any that tie with the last of them. */
  top?: number;
  /** Keeps this many of the smallest in the same way. With `top`, both ends are kept. */
  bottom?: number;
}

/** A boolean AdaptableQL expression that a view's rows must pass. */
export interface GridFilter {
  /** AdaptableQL. */
  expression: string;
}
