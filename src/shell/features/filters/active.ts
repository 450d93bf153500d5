import {
  compile,
  type CheckOptions,
  type CompiledExpression,
  type Environment,
  type Outcome,
} from '../../../../expressions/index.ts';
import { toText, type DataType } from '../../../../expressions/values/index.ts';
import type { ColumnFilter, Predicate, ResolvedColumn } from '../../../../state/index.ts';
import { createMemo, perKey } from '../../core/memo.ts';
import type { Shell } from '../../core/shell.ts';
import { planOf } from './filter-plan.ts';
import { isComplete } from './operators.ts';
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

const memoOf = perKey((_filter: ColumnFilter) => createMemo<ReturnType<typeof compileFilter>>());

/** Left over from when the column held numbers. Compared as text, it would pass the wrong rows. */
const comparesWithNumber = ({ predicateId, inputs }: Predicate): boolean =>
  /Than|Between/.test(predicateId) && !!inputs?.some((input) => typeof input === 'number');

/** The current view's column filters, as of now. */
export function activeFilters({ view, columns, strings }: Shell): ActiveFilter[] {
  const { environment } = columns;
  const { caseSensitive, locale, holidays } = environment;
  return view.columnFilters.flatMap((filter) => {
    const column = view.columnsById[filter.columnId];
    if (!column.filterable || !filter.predicates.some(isComplete)) return [];
    const { dataType } = column;
    const error = columns.error(column.id)?.message;
    if (error) return { filter, column, error };
    if (dataType === 'text' && filter.predicates.some(comparesWithNumber))
      return { filter, column, error: strings.filters.notNumbers };
    // The condition of a relative date names its days, so it changes when they do.
    const { condition } = planOf(filter, '', dataType, environment);
    const compiled = memoOf(filter)([condition, dataType, caseSensitive, locale, holidays], () =>
      compileFilter(filter, dataType, environment),
    );
    return { filter, column, ...compiled };
  });
}

const gridFilterMemo = (): ReturnType<typeof createMemo<Outcome<CompiledExpression> | undefined>> =>
  createMemo();

/** The current view's grid filter, or why it cannot run. */
export function gridFilterOf(shell: Shell): Outcome<CompiledExpression> | undefined {
  const {
    view: { gridFilter },
    columns,
  } = shell;
  return shell.local(gridFilterMemo)([gridFilter, columns], () =>
    gridFilter ? columns.compile(gridFilter, GRID_FILTER_CHECKS) : undefined,
  );
}
