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
export const inputCount = (id: PredicateId): number =>
  NO_INPUT.includes(id) ? 0 : /Between|InRange/.test(id) ? 2 : 1;

export const isList = ({ predicateId }: Predicate): boolean =>
  predicateId === 'In' || predicateId === 'NotIn';

/** Whether it tests anything: one with nothing typed passes all rows. A range needs only one end, and an empty `In` passes no row. */
export function isComplete(predicate: Predicate): boolean {
  const { predicateId, inputs = [] } = predicate;
  if (isList(predicate)) return predicateId === 'In' ? !!predicate.inputs : inputs.length > 0;
  const count = inputCount(predicateId);
  return count === 0 || inputs.slice(0, count).some((input) => input !== null && input !== '');
}
