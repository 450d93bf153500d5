import {
  ColumnSet,
  compile,
  type CheckOptions,
  type CompiledExpression,
  type Environment,
  type Outcome,
} from '../../../../expressions/index.ts';
import { toText, type DataType } from '../../../../expressions/values/index.ts';
import type { ColumnFilter, Predicate, ResolvedColumn } from '../../../../state/index.ts';
import { Memo, memoizeByKey } from '../../../base/index.ts';
import type { Services } from '../../core/services/services.ts';
import { planOf } from './filter-plan.ts';
import { isComplete } from './operators.ts';
import { FILTERS_STRINGS } from './strings.ts';
import { keyOf, keysOf } from './values.ts';

export type ValueTest = (value: unknown) => boolean;

/** A column filter that tests something. One that cannot run has an `error`, and passes all rows. */
export interface ActiveFilter {
  filter: ColumnFilter;
  column: ResolvedColumn;
  /** The same function until what it asks changes. */
  test?: ValueTest;
  error?: string;
}

export const GRID_FILTER_CHECKS: CheckOptions = { allow: ['row', 'aggregate'], expect: 'boolean' };

/** A pattern of literal text finds a match without making a lower-case copy of every cell. */
export const patternOf = (text: string, flags: string): RegExp =>
  new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), flags);

function listTest({ predicateId, inputs }: Predicate, type: DataType): ValueTest {
  const keys = new Set(inputs!.map((input) => keyOf(input, type)));
  const wanted = predicateId === 'In';
  if (type === 'array') return (value) => keysOf(value, type).some((key) => keys.has(key)) === wanted;
  return (value) => keys.has(keyOf(value, type)) === wanted;
}

/** Turns a filter into a test of one cell. */
export function compileFilter(
  filter: ColumnFilter,
  dataType: DataType,
  environment: Environment,
): Pick<ActiveFilter, 'test' | 'error'> {
  const [only, ...others] = filter.predicates;
  if (!others.length && only?.predicateId === 'Contains' && dataType === 'text') {
    const pattern = patternOf(toText(only.inputs?.[0]), environment.caseSensitive ? 'u' : 'iu');
    return { test: (value) => pattern.test(typeof value === 'string' ? value : toText(value)) };
  }
  const { lists, condition } = planOf(filter, '[cell]', dataType, environment);
  const tests = lists.map((list) => listTest(list, dataType));
  if (condition) {
    const compiled = compile(condition, {
      ...environment,
      columns: { cell: { dataType, valueGetter: ({ data }) => data } },
    });
    if (compiled.error) return { error: compiled.error.message };
    tests.push(compiled.test);
  }
  return { test: tests.length === 1 ? tests[0] : (value) => tests.every((test) => test(value)) };
}

const memoOf = memoizeByKey((_filter: ColumnFilter) => new Memo<ReturnType<typeof compileFilter>>());

/** Left over from when the column held numbers. Compared as text, it would pass the wrong rows. */
const comparesWithNumber = ({ predicateId, inputs }: Predicate): boolean =>
  /Than|Between/.test(predicateId) && !!inputs?.some((input) => typeof input === 'number');

/** The current view's column filters, as of now. */
export function activeFilters({
  store,
  columnModel,
  i18n,
}: Services<'store' | 'columnModel' | 'i18n'>): ActiveFilter[] {
  const { view } = store;
  const columns = columnModel.set;
  const { environment } = columns;
  const { caseSensitive, locale, holidays } = environment;
  return view.columnFilters.flatMap((filter) => {
    const column = view.columnsById[filter.columnId];
    if (!column.filterable || !filter.predicates.some(isComplete)) return [];
    const { dataType } = column;
    const error = columns.error(column.id)?.message;
    if (error) return { filter, column, error };
    if (dataType === 'text' && filter.predicates.some(comparesWithNumber))
      return { filter, column, error: i18n.strings(FILTERS_STRINGS).notNumbers };
    // The condition of a relative date names its days, so it changes when they do.
    const { condition } = planOf(filter, '', dataType, environment);
    const compiled = memoOf(filter).get([condition, dataType, caseSensitive, locale, holidays], () =>
      compileFilter(filter, dataType, environment),
    );
    return { filter, column, ...compiled };
  });
}

const gridFilterMemoOf = memoizeByKey(
  (_set: ColumnSet) => new Memo<Outcome<CompiledExpression> | undefined>(),
);

/** The current view's grid filter, or why it cannot run. */
export function gridFilterOf({
  store,
  columnModel,
}: Services<'store' | 'columnModel'>): Outcome<CompiledExpression> | undefined {
  const { gridFilter } = store.view;
  const { set } = columnModel;
  return gridFilterMemoOf(set).get([gridFilter], () =>
    gridFilter ? set.compile(gridFilter, GRID_FILTER_CHECKS) : undefined,
  );
}
