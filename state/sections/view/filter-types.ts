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

/** The name of a filter operator. */
export type PredicateId = (typeof PREDICATE_IDS)[number];

/** One test of a cell. */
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

/** A boolean AdaptableQL expression that a view's rows must pass. */
export interface GridFilter {
  /** AdaptableQL. */
  expression: string;
}
