import { compile, type Environment } from '../../../../expressions/index.ts';
import { createTextTest, type DataType, type ValueTest } from '../../../../expressions/values/index.ts';
import type { ColumnFilter, Predicate } from '../../../../state/index.ts';
import { planOf } from './filter-plan.ts';
import { toValueKey, toValueKeys } from './values.ts';

/** What a column's filter asks of a cell. */
export type Condition = Omit<ColumnFilter, 'columnId'>;

/** The test of one cell, or the reason why there is none. */
export interface CompiledFilter {
  test?: ValueTest;
  error?: string;
}

function createListTest({ predicateId, inputs = [] }: Predicate, type: DataType): ValueTest {
  const keys = new Set(inputs.map((input) => toValueKey(input, type)));
  const wanted = predicateId === 'In';
  if (type === 'array') return (value) => toValueKeys(value, type).some((key) => keys.has(key)) === wanted;
  return (value) => keys.has(toValueKey(value, type)) === wanted;
}

/** Turns a filter into a test of one cell. It runs the AdaptableQL that a server would be sent, so the two agree. */
export function compileFilter(
  filter: Condition,
  dataType: DataType,
  environment: Environment,
): CompiledFilter {
  const { predicates } = filter;
  const isPlainSearch = predicates.length === 1 && predicates[0].predicateId === 'Contains';
  if (isPlainSearch && dataType === 'text') {
    const ignoreCase = !environment.caseSensitive;
    return { test: createTextTest('includes', predicates[0].inputs?.[0], { ignoreCase }) };
  }
  const { lists, condition } = planOf(filter, '[cell]', dataType, environment);
  const tests = lists.map((list) => createListTest(list, dataType));
  if (condition) {
    const compiled = compile(condition, {
      ...environment,
      columns: { cell: { dataType, valueGetter: ({ data }) => data } },
    });
    if (compiled.error) return { error: compiled.error.message };
    tests.push(compiled.test);
  }
  if (tests.length === 1) return { test: tests[0] };
  return { test: (value) => tests.every((test) => test(value)) };
}
