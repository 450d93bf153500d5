import type { CheckedAggregate, CheckedNode } from '../check/checked.ts';
import { ValueMap } from '../values/index.ts';
import type { Compiler, Evaluator } from './definition.ts';

/** A state for each combination of keys. Keys are typed values, so all blanks are one group and 1 is not `'1'`. */
export class Groups<State> {
  readonly all: State[] = [];
  private readonly root = new ValueMap<any>();
  private readonly keys: readonly Evaluator[];

  constructor(keys: readonly Evaluator[]) {
    this.keys = keys;
  }

  /** The state of the row's group. Without `create`, a group that has none stays so. */
  of(data: unknown, create: () => State): State;
  of(data: unknown): State | undefined;
  of(data: unknown, create?: () => State): State | undefined {
    const { keys, all } = this;
    if (keys.length === 0) return all[0] ?? (create && (all[0] = create()));
    let found: any = this.root;
    for (let level = 0; level < keys.length && found; level++) {
      const map: ValueMap<any> = found;
      const key = keys[level](data);
      found = map.get(key);
      if (found || !create) continue;
      found = level < keys.length - 1 ? new ValueMap() : all[all.push(create()) - 1];
      map.set(key, found);
    }
    return found;
  }
}

export function allOf(conditions: readonly CheckedNode[], compiler: Compiler): Evaluator<boolean> {
  const tests = conditions.map((condition) => compiler.truth(condition));
  return tests.length ? (data) => tests.every((test) => test(data)) : () => true;
}

/**
 * One pass that gathers each group's rows into a state and then concludes it.
 * The closure gives the conclusion for a row's group; a group with no rows concludes from an empty state.
 */
export function byGroup<State, Result>(
  node: CheckedAggregate,
  compiler: Compiler,
  steps: { create(): State; add(state: State, data: unknown): void; conclude(state: State): Result },
): Evaluator<Result> {
  const keys = node.groupBy.map((key) => compiler.value(key));
  const included = allOf(node.where, compiler);
  const start = (): { state?: State; result?: Result } => ({ state: steps.create() });
  const pass = compiler.overRows((rows) => {
    const groups = new Groups<ReturnType<typeof start>>(keys);
    for (const data of rows) if (included(data)) steps.add(groups.of(data, start).state!, data);
    for (const group of groups.all) {
      group.result = steps.conclude(group.state!);
      group.state = undefined;
    }
    return { groups, empty: { result: steps.conclude(steps.create()) } };
  });
  return (data) => {
    const { groups, empty } = pass();
    return (groups.of(data) ?? empty).result as Result;
  };
}

/**
 * One sort by `OVER`, blanks last and ties in source order. `walk` then gets each group's rows in that order and gives their results.
 * A row that took no part is blank.
 */
export function inOrder(node: CheckedAggregate, compiler: Compiler, walk: (rows: unknown[]) => unknown[]): Evaluator {
  const keys = node.groupBy.map((key) => compiler.value(key));
  const included = allOf(node.where, compiler);
  const place = placeReader(node.over!, compiler);
  const identify = compiler.environment.primaryKey ?? ((data: unknown) => data);
  const pass = compiler.overRows((rows) => {
    const groups = new Groups<unknown[]>(keys);
    const start = (): unknown[] => [];
    for (const data of rows) if (included(data)) groups.of(data, start).push(data);
    const results = compiler.environment.primaryKey ? new ValueMap<unknown>() : new Map<unknown, unknown>();
    for (const group of groups.all) {
      const sorted = sortedBy(group, place);
      walk(sorted).forEach((result, index) => results.set(identify(sorted[index]), result));
    }
    return results;
  });
  return (data) => pass().get(identify(data));
}

function placeReader(over: CheckedNode, compiler: Compiler): Evaluator<number> {
  if (over.type !== 'any') return compiler.as(over.type, over);
  const [number, time] = [compiler.number(over), compiler.time(over)];
  return (data) => (Number.isNaN(number(data)) ? time(data) : number(data));
}

function sortedBy(rows: unknown[], place: Evaluator<number>): unknown[] {
  const places = new Float64Array(rows.length);
  const order = rows.map((data, index) => {
    const value = place(data);
    places[index] = Number.isNaN(value) ? Infinity : value;
    return index;
  });
  return order.sort((a, b) => places[a] - places[b] || a - b).map((index) => rows[index]);
}
