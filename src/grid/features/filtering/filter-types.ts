import {
  createComparisonTest,
  createTextTest,
  isBlank,
  isLongerSearch,
  toDayStart,
  toExactNumber,
  type Comparison,
  type ExactNumber,
  type TextOperator,
  type ValueTest,
} from '../../../../expressions/values/index.ts';
import type { AnyRow } from '../../core/index.ts';
import type {
  DataSourceFilterOperator,
  DataSourceFilterOperatorFunction,
  DataSourceFilterType,
} from './types.ts';

type Operator = DataSourceFilterOperator<AnyRow>;

function defineOperator(name: string, label: string, compile: (filterValue: unknown) => ValueTest): Operator {
  const fn: DataSourceFilterOperatorFunction<unknown> = ({ currentValue, filterValue }) =>
    compile(filterValue)(currentValue);
  fn.compile = compile;
  return { name, label, fn };
}

function defineTextOperator(name: TextOperator, label: string, ignoreCase = false): Operator {
  const operator = defineOperator(name, label, (filterValue) =>
    createTextTest(name, filterValue, { ignoreCase }),
  );
  if (name === 'includes') operator.fn.narrows = isLongerSearch;
  return operator;
}

function defineComparisons(
  measure: (value: unknown) => ExactNumber,
  labels: Record<Comparison, string>,
): Operator[] {
  const names = Object.keys(labels) as Comparison[];
  return names.map((name) =>
    defineOperator(name, labels[name], (filterValue) => createComparisonTest(name, filterValue, measure)),
  );
}

/** The first operator is the default. */
function defineType(label: string, operators: Operator[]): DataSourceFilterType<AnyRow> {
  return { label, defaultOperator: operators[0].name, emptyValues: ['', null, undefined], operators };
}

function createBooleanTest(filterValue: unknown): ValueTest {
  const hasSameText = createTextTest('eq', filterValue, { ignoreCase: false });
  return (value) => !isBlank(value) && hasSameText(value);
}

/**
 * The filter types of every grid. Change this object to change them all.
 *
 * | Type | Operators, the default first | Notes |
 * |---|---|---|
 * | `string` | `includes`, `eq`, `startsWith`, `endsWith` | Only `includes` ignores case. |
 * | `number` | `eq`, `neq`, `gt`, `gte`, `lt`, `lte` | A number too long for a double is decimal text. A blank cell passes only `neq`. |
 * | `date` | The same | It compares calendar days in the user's time zone. |
 * | `boolean` | `eq` | |
 */
export const defaultFilterTypes: Record<string, DataSourceFilterType<AnyRow>> = {
  string: defineType('Text', [
    defineTextOperator('includes', 'Contains', true),
    defineTextOperator('eq', 'Equals'),
    defineTextOperator('startsWith', 'Starts with'),
    defineTextOperator('endsWith', 'Ends with'),
  ]),
  number: defineType(
    'Number',
    defineComparisons(toExactNumber, {
      eq: 'Equals',
      neq: 'Does not equal',
      gt: 'Greater than',
      gte: 'At least',
      lt: 'Less than',
      lte: 'At most',
    }),
  ),
  date: defineType(
    'Date',
    defineComparisons(toDayStart, {
      eq: 'On',
      neq: 'Not on',
      gt: 'After',
      gte: 'On or after',
      lt: 'Before',
      lte: 'On or before',
    }),
  ),
  boolean: defineType('Boolean', [defineOperator('eq', 'Is', createBooleanTest)]),
};
