import { nodesOf, operandsOf, type CheckedExpression, type CheckedNode } from '../model/checked.ts';
import type { Environment } from '../model/environment.ts';
import type { Steps } from '../functions/definition.ts';
import { allOf, Groups, visitInSteps } from '../functions/passes.ts';
import { requireDefinition } from '../functions/table.ts';
import { ClosureCompiler, rowsOf, toResult, type Sources } from './compiler.ts';
import { beginEvaluation } from './evaluation-cache.ts';
import { RowsRevision } from './rows-pass.ts';
import { createWatcher, type Watcher } from './watch.ts';

/** Gives a column's aggregate for one group. */
export type GroupValues = (columnId: string) => unknown;

/** A group for which an aggregated condition holds. */
export interface GroupMatch<T = any> {
  /** The values of the `GROUP_BY` keys. Empty for the whole grid. */
  keys: unknown[];
  /** The group's first row that matches. Absent when the condition is about the whole grid. */
  data?: T;
}

/** An expression ready to run. Its functions need no `this`. They throw only if a host callback does, or past a limit. */
export interface CompiledExpression<T = any> extends CheckedExpression {
  /** The value for a row, with null for blank. A relative change compares with `previous`. */
  evaluate(data: T, previous?: T | null): unknown;
  /** As `evaluate`, for a condition. A blank is false. */
  test(data: T, previous?: T | null): boolean;
  /** The value of a `row` expression when each column stands for a group's aggregate. `FIELD` is blank, and so is any other kind. */
  evaluateGroup(values: GroupValues): unknown;
  /** Judges a condition over all rows: one match for each group in which it holds, so none if it is false. */
  matches(): GroupMatch<T>[];
  /** Computes its own aggregates, pausing at each `yield`. Otherwise the first evaluation does that all at once. */
  prepare(): Generator<void, void, void>;
  /** As `matches`, for many rows. It pauses at each `yield`, and the rows must not change meanwhile. */
  matchesInSteps(): Generator<void, GroupMatch<T>[], void>;
  /** The value for a row of one node of `tree`, such as an aggregate. */
  evaluateNode(node: CheckedNode, data: T | undefined): unknown;
  /** Starts an `observable` expression. Each watcher has its own memory. */
  watch(): Watcher<T>;
  /** Whether a row's result can change when other rows do: it aggregates, or uses a column that does. */
  dependsOnRows: boolean;
  /** Whether a row's result can change with the time. */
  dependsOnClock: boolean;
}

/** Whether two rows of one group can get different results. */
function variesByRow(node: CheckedNode): boolean {
  if (node.kind === 'aggregate') return !!requireDefinition('aggregate', node.name).perRow;
  return node.kind === 'column' || node.kind === 'field' || operandsOf(node).some(variesByRow);
}

/** Returns a function that judges a condition over all rows, and lists the groups in which it holds. */
function matcher(
  tree: CheckedNode,
  compiler: ClosureCompiler,
  test: (data: unknown) => boolean,
): () => Steps<GroupMatch[]> {
  const aggregates = nodesOf(tree).filter((node) => node.kind === 'aggregate');
  // Two aggregates grouped by one column give one key.
  const distinct = new Map(
    aggregates.flatMap(({ groupBy }) => groupBy).map((key) => [key.kind === 'column' ? key.id : key, key]),
  );
  const keys = [...distinct.values()].map((key) => compiler.value(key));
  const perRow = variesByRow(tree);
  const scopes = aggregates.map(({ where }) => allOf(where, compiler));
  return function* () {
    yield* compiler.prepare();
    if (keys.length === 0 && !perRow) return test(undefined) ? [{ keys: [] }] : [];
    const judged = new Groups<true>(keys);
    const matches: GroupMatch[] = [];
    yield* visitInSteps(rowsOf(compiler.environment), (data) => {
      beginEvaluation();
      if (judged.find(data) || (scopes.length > 0 && !scopes.some((included) => included(data)))) return;
      const holds = test(data);
      if (holds) matches.push({ keys: keys.map((key) => toResult(key(data))), data });
      if (holds || !perRow) judged.findOrCreate(data, () => true);
    });
    return matches;
  };
}

function lazily<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= create();
    return value;
  };
}

export function groupEvaluator(
  { tree, kind }: CheckedExpression,
  environment: Environment,
): (values: GroupValues) => unknown {
  if (kind !== 'row') return () => null;
  const sources: Sources = {
    column: (id) => (values: GroupValues) => values(id),
    field: () => () => null,
    rowsRevision: new RowsRevision(),
  };
  const read = lazily(() => new ClosureCompiler(environment, sources).value(tree));
  return (values) => toResult(read()(values));
}

export function runnersOf(
  checked: CheckedExpression,
  environment: Environment,
  sources: Sources,
): Omit<CompiledExpression, keyof CheckedExpression | 'dependsOnRows' | 'dependsOnClock'> {
  const { tree } = checked;
  let before: unknown;
  const compiler = new ClosureCompiler(environment, { ...sources, previous: () => before });
  const read = compiler.value(tree);
  const evaluate = (data: unknown, previous?: unknown): unknown => {
    before = previous;
    beginEvaluation();
    return toResult(read(data));
  };
  const test = (data: unknown, previous?: unknown): boolean =>
    tree.type === 'any' ? !!evaluate(data, previous) : evaluate(data, previous) === true;
  const getMatcher = lazily(() => matcher(tree, compiler, test));
  return {
    evaluate,
    test,
    evaluateGroup: groupEvaluator(checked, environment),
    matches() {
      const steps = getMatcher()();
      let step = steps.next();
      while (!step.done) step = steps.next();
      return step.value;
    },
    prepare: () => compiler.prepare(),
    matchesInSteps: () => getMatcher()(),
    evaluateNode(node, data) {
      beginEvaluation();
      return toResult(compiler.value(node)(data));
    },
    watch() {
      if (tree.kind !== 'observation')
        throw new Error('Only an observable expression, such as ROW_ADDED(), can be watched.');
      return createWatcher(tree, compiler);
    },
  };
}
