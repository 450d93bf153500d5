import { compile, type Environment } from '../../../../expressions/index.ts';
import { createTextTest, type DataType, type ValueTest } from '../../../../expressions/values/index.ts';
import type { ColumnFilter, Predicate } from '../../../../state/index.ts';
import type { Labels } from '../../core/services/labels.ts';
import { planOf } from './filter-plan.ts';
import { isAboutText, isNegative, withLabelAsInput } from './labels.ts';
import { isComplete } from './operators.ts';
import { toSavedValue, toValueKey, toValueKeys } from './values.ts';

/** What a column's filter asks of a cell. */
export type Condition = Omit<ColumnFilter, 'columnId'>;

/** The test of one cell, or the reason why there is none. */
export interface CompiledFilter {
  test?: ValueTest;
  error?: string;
}

/** Compiles AdaptableQL about one column into a test of that column's values. */
export function compileValueTest(
  condition: string,
  columnId: string,
  dataType: DataType,
  environment: Environment,
): CompiledFilter {
  const columns = { [columnId]: { dataType, valueGetter: ({ data }: { data: unknown }) => data } };
  const compiled = compile(condition, { ...environment, columns });
  return compiled.error ? { error: compiled.error.message } : { test: compiled.test };
}

function createListTest({ predicateId, inputs = [] }: Predicate, type: DataType): ValueTest {
  const keys = new Set(inputs.map((input) => toValueKey(input, type)));
  const wanted = predicateId === 'In';
  if (type === 'array') return (value) => toValueKeys(value, type).some((key) => keys.has(key)) === wanted;
  return (value) => keys.has(toValueKey(value, type)) === wanted;
}

function compileLabelTest(predicate: Predicate, environment: Environment, labels: Labels): CompiledFilter {
  const { test, error } = compileFilter(
    { predicates: [withLabelAsInput(predicate, labels)] },
    'text',
    environment,
  );
  return test ? { test: (value) => test(labels.textOf(value)) } : { error };
}

function compileWithLabels(
  filter: Condition,
  type: DataType,
  environment: Environment,
  labels: Labels,
): CompiledFilter {
  const parts = filter.predicates
    .filter(isComplete)
    .map((predicate) =>
      isAboutText(predicate)
        ? compileLabelTest(predicate, environment, labels)
        : compileFilter({ predicates: [predicate] }, type, environment),
    );
  const tests = parts.flatMap(({ test }) => test ?? []);
  const needsOne = filter.predicatesOperator === 'OR' && tests.length > 0;
  const test: ValueTest = (value) =>
    needsOne ? tests.some((each) => each(value)) : tests.every((each) => each(value));
  return parts.find(({ error }) => error) ?? { test };
}

/** A filter for a server, which knows no labels: each condition on them becomes a list of the values that it is true or false of. */
export function toValueFilter(
  filter: ColumnFilter,
  type: DataType,
  environment: Environment,
  labels: Labels,
): ColumnFilter {
  const predicates = filter.predicates.filter(isComplete).map((predicate): Predicate => {
    const test = isAboutText(predicate) && compileLabelTest(predicate, environment, labels).test;
    if (!test) return predicate;
    const excludes = isNegative(predicate.predicateId);
    const listed = labels.options.filter(({ value }) => test(value) !== excludes);
    const inputs = listed.map(({ value }) => toSavedValue(toValueKey(value, type), type));
    return { predicateId: excludes ? 'NotIn' : 'In', inputs };
  });
  const passesAll = filter.predicatesOperator === 'OR' && !predicates.every(isComplete);
  return { ...filter, predicates: passesAll ? [] : predicates };
}

/** Turns a filter into a test of one cell. It runs the AdaptableQL that a server would be sent, so the two agree. */
export function compileFilter(
  filter: Condition,
  dataType: DataType,
  environment: Environment,
  labels?: Labels,
): CompiledFilter {
  const { predicates } = filter;
  if (labels && predicates.some(isAboutText)) return compileWithLabels(filter, dataType, environment, labels);
  const isPlainSearch = predicates.length === 1 && predicates[0].predicateId === 'Contains';
  if (isPlainSearch && dataType === 'text') {
    const ignoreCase = !environment.caseSensitive;
    return { test: createTextTest('includes', predicates[0].inputs?.[0], { ignoreCase }) };
  }
  const { lists, condition } = planOf(filter, '[cell]', dataType, environment);
  const tests = lists.map((list) => createListTest(list, dataType));
  if (condition) {
    const { test, error } = compileValueTest(condition, 'cell', dataType, environment);
    if (!test) return { error };
    tests.push(test);
  }
  if (tests.length === 1) return { test: tests[0] };
  return { test: (value) => tests.every((test) => test(value)) };
}
