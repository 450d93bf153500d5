import {
  compareNumbers,
  isBlank,
  startOfDay,
  toExactNumber,
  toText,
  toTime,
  type ExactNumber,
} from '../../../../expressions/values/index.ts';
import type {
  DataSourceFilterOperator,
  DataSourceFilterOperatorFunction,
  DataSourceFilterType,
} from './types.ts';

type Compile = NonNullable<DataSourceFilterOperatorFunction<unknown>['compile']>;

function operator(name: string, label: string, compile: Compile): DataSourceFilterOperator<any> {
  const fn: DataSourceFilterOperatorFunction<unknown> = ({ currentValue, filterValue }) =>
    compile(filterValue)(currentValue);
  fn.compile = compile;
  return { name, label, fn };
}

function textTest(test: (text: string, wanted: string) => boolean): Compile {
  return (filterValue) => {
    const wanted = toText(filterValue);
    return (value) => test(toText(value), wanted);
  };
}

/** A pattern of literal text finds a match without making a lower-case copy of every cell. */
const includes: Compile = (filterValue) => {
  const pattern = new RegExp(toText(filterValue).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'iu');
  return (value) => pattern.test(typeof value === 'string' ? value : toText(value));
};

/** A cell that `measure` cannot read is NaN, which fails every comparison but "not equal". */
function comparisons(
  measure: (value: unknown) => ExactNumber,
  labels: string[],
): DataSourceFilterOperator<any>[] {
  const tests: Record<string, (order: number) => boolean> = {
    eq: (order) => order === 0,
    neq: (order) => order !== 0,
    gt: (order) => order > 0,
    gte: (order) => order >= 0,
    lt: (order) => order < 0,
    lte: (order) => order <= 0,
  };
  return Object.entries(tests).map(([name, test], i) =>
    operator(name, labels[i], (filterValue) => {
      const wanted = measure(filterValue);
      return (value) => test(compareNumbers(measure(value), wanted));
    }),
  );
}

const empty = (): unknown[] => ['', null, undefined];

/** The filter types of every grid. Change this object to change them all. */
export const defaultFilterTypes: Record<string, DataSourceFilterType<any>> = {
  string: {
    label: 'Text',
    defaultOperator: 'includes',
    emptyValues: empty(),
    operators: [
      operator('includes', 'Contains', includes),
      operator(
        'eq',
        'Equals',
        textTest((text, wanted) => text === wanted),
      ),
      operator(
        'startsWith',
        'Starts with',
        textTest((text, wanted) => text.startsWith(wanted)),
      ),
      operator(
        'endsWith',
        'Ends with',
        textTest((text, wanted) => text.endsWith(wanted)),
      ),
    ],
  },
  number: {
    label: 'Number',
    defaultOperator: 'eq',
    emptyValues: empty(),
    operators: comparisons(toExactNumber, [
      'Equals',
      'Does not equal',
      'Greater than',
      'At least',
      'Less than',
      'At most',
    ]),
  },
  date: {
    label: 'Date',
    defaultOperator: 'eq',
    emptyValues: empty(),
    operators: comparisons(
      (value) => startOfDay(toTime(value)),
      ['On', 'Not on', 'After', 'On or after', 'Before', 'On or before'],
    ),
  },
  boolean: {
    label: 'Boolean',
    defaultOperator: 'eq',
    emptyValues: empty(),
    operators: [
      operator('eq', 'Is', (wanted) => (value) => !isBlank(value) && toText(value) === toText(wanted)),
    ],
  },
};
