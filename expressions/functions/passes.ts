import type { CheckedAggregate, CheckedNode } from '../model/checked.ts';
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
export function inOrder(
  node: CheckedAggregate,
  compiler: Compiler,
  walk: (rows: unknown[]) => unknown[],
): Evaluator {
  const keys = node.groupBy.map((key) => compiler.value(key));
  const included = allOf(node.where, compiler);
  const place = placeReader(node.over!, compiler);
  const pass = compiler.overRows((rows) => {
    const groups = new Groups<number[]>(keys);
    const start = (): number[] => [];
    const places = new Float64Array(rows.length);
    rows.forEach((data, index) => {
      if (!included(data)) return;
      groups.of(data, start).push(index);
      const value = place(data);
      places[index] = value < Number.MAX_VALUE ? Math.max(value, -Number.MAX_VALUE) : Number.MAX_VALUE;
    });
    const results = new Array<unknown>(rows.length).fill(null);
    for (const group of groups.all) {
      const order = sortedBy(group, places);
      walk(order.map((index) => rows[index])).forEach((result, rank) => (results[order[rank]] = result));
    }
    return resultFinder(rows.slice(), results, compiler.environment.primaryKey);
  });
  return (data) => pass()(data);
}

/** Rows are mostly asked for in source order, which needs no index. One is built for the first row that is asked out of turn. */
function resultFinder(
  rows: unknown[],
  results: unknown[],
  primaryKey?: (data: unknown) => unknown,
): Evaluator {
  const identify = primaryKey ?? ((data: unknown) => data);
  let positions: Pick<ValueMap<number>, 'get' | 'set'> | undefined;
  let last = 0;
  return (data) => {
    if (rows[last] === data) return results[last];
    if (rows[last + 1] === data) return results[++last];
    if (rows[0] === data) return results[(last = 0)];
    if (!positions) {
      positions = primaryKey ? new ValueMap() : new Map();
      for (let index = 0; index < rows.length; index++) positions.set(identify(rows[index]), index);
    }
    const found = positions.get(identify(data));
    return found === undefined ? null : results[(last = found)];
  };
}

function placeReader(over: CheckedNode, compiler: Compiler): Evaluator<number> {
  if (over.type !== 'any') return compiler.as(over.type, over);
  const [number, time] = [compiler.number(over), compiler.time(over)];
  return (data) => (Number.isNaN(number(data)) ? time(data) : number(data));
}

/**
 * Sorts indices by their finite places. The native numeric sort does nearly all the work, on places whose lowest bits
 * are overwritten with the index. That leaves only near ties out of order, which the exact sort mends in about one pass.
 */
function sortedBy(indices: number[], places: Float64Array): number[] {
  const exactly = (a: number, b: number): number =>
    places[a] < places[b] ? -1 : places[a] > places[b] ? 1 : a - b;
  if (indices.length < 16) return indices.sort(exactly);
  const mask = -1 >>> Math.clz32(places.length);
  const tagged = new Float64Array(indices.length);
  const words = new Uint32Array(tagged.buffer);
  indices.forEach((index, at) => {
    tagged[at] = places[index];
    words[at * 2] = (words[at * 2] & ~mask) | index;
  });
  tagged.sort();
  return indices.map((_, at) => words[at * 2] & mask).sort(exactly);
}
