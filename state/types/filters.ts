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

/** A cell value as JSON holds it: a date is ISO text (`2024-03-10` is a calendar day), and a blank is `null`. */
export type SavedValue = string | number | boolean | null;

/** One test of a cell. `In` and `NotIn` take any number of inputs, ranges take two, and the others one or none. */
export interface Predicate {
  predicateId: PredicateId;
  inputs?: SavedValue[];
}

/** The filter of one column in one view. */
export interface ColumnFilter {
  columnId: string;
  predicates: Predicate[];
  /** Defaults to `AND`. */
  predicatesOperator?: 'AND' | 'OR';
}

/** A boolean AdaptableQL expression that a view's rows must pass. */
export interface GridFilter {
  expression: string;
}
