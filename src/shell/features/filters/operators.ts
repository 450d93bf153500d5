import type { DataType } from '../../../../expressions/values/index.ts';
import type { Predicate, PredicateId } from '../../../../state/index.ts';

const BLANKS = ['Blanks', 'NonBlanks'] as const;

export const RELATIVE_DATES = [
  'Today',
  'Yesterday',
  'Tomorrow',
  'ThisWeek',
  'ThisMonth',
  'ThisQuarter',
  'ThisYear',
  'InPast',
  'InFuture',
  'NextWorkDay',
  'LastWorkDay',
] as const;

/** What each type offers besides a list of values. The first is its default. */
export const OPERATORS: Record<DataType, readonly PredicateId[]> = {
  text: ['Contains', 'NotContains', 'Is', 'IsNot', 'StartsWith', 'EndsWith', 'Regex', ...BLANKS],
  array: ['Contains', 'NotContains', 'Regex', ...BLANKS],
  number: [
    'Equals',
    'NotEquals',
    'GreaterThan',
    'GreaterThanOrEqual',
    'LessThan',
    'LessThanOrEqual',
    'Between',
    'NotBetween',
    'Positive',
    'Negative',
    'Zero',
    ...BLANKS,
  ],
  date: ['On', 'NotOn', 'Before', 'After', 'InRange', ...RELATIVE_DATES, 'WorkDay', 'Holiday', ...BLANKS],
  boolean: ['True', 'False', ...BLANKS],
};

const RANGES: readonly PredicateId[] = ['Between', 'NotBetween', 'InRange'];

const NO_INPUT: readonly PredicateId[] = [
  ...BLANKS,
  ...RELATIVE_DATES,
  'Positive',
  'Negative',
  'Zero',
  'WorkDay',
  'Holiday',
  'True',
  'False',
];

/** How many inputs an operator other than a list takes. */
export function inputCount(id: PredicateId): number {
  if (NO_INPUT.includes(id)) return 0;
  return RANGES.includes(id) ? 2 : 1;
}

export const isRelativeDate = ({ predicateId }: Predicate): boolean =>
  RELATIVE_DATES.some((id) => id === predicateId);

export const isList = ({ predicateId }: Predicate): boolean =>
  predicateId === 'In' || predicateId === 'NotIn';

/** Whether it tests anything: one with nothing typed passes all rows. A range needs only one end, and an empty `In` passes no row. */
export function isComplete(predicate: Predicate): boolean {
  const { predicateId, inputs = [] } = predicate;
  if (predicateId === 'In') return !!predicate.inputs;
  if (predicateId === 'NotIn') return inputs.length > 0;
  const count = inputCount(predicateId);
  return count === 0 || inputs.slice(0, count).some((input) => input !== null && input !== '');
}
