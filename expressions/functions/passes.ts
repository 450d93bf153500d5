import type { CheckedAggregate, CheckedNode } from '../model/checked.ts';
import { ValueMap } from '../values/index.ts';
import type { Compiler, Evaluator, Steps } from './definition.ts';

/** The number of rows between two pauses of a pass. */
const STEP_ROWS = 2048;

/** Calls `visit` for each item, with pauses. It cannot use `inChunks`, because this layer imports nothing from `src`. */
export function* visitInSteps<Item>(
  items: readonly Item[],
  visit: (item: Item, index: number) => void,
): Steps {
  // The loop has a function of its own, because it is slower in the body of a generator.
  const visitRange = (from: number, to: number): void => {
    for (let index = from; index < to; index++) visit(items[index], index);
  };
  for (let from = 0; from < items.length; from += STEP_ROWS) {
    if (from > 0) yield;
    visitRange(from, Math.min(items.length, from + STEP_ROWS));
  }
}

/** A level of the index of groups: maps to the next level, or at the last level to the states. */
type Level<State> = ValueMap<Level<State> | State>;

/** A state for each combination of keys. Keys are typed values, so all blanks are one group and 1 is not `'1'`. */
export class Groups<State> {
  /** The states, in order of first appearance. */
  readonly all: State[] = [];
  private readonly root: Level<State> = new ValueMap();
  private readonly keys: readonly Evaluator[];

  constructor(keys: readonly Evaluator[]) {
    this.keys = keys;
  }

  /** The state of the row's group, if it has one. */
  find(data: unknown): State | undefined {
    if (this.keys.length === 0) return this.all[0];
    if (this.keys.length === 1) return this.root.get(this.keys[0](data)) as State | undefined;
    let found: Level<State> | State | undefined = this.root;
    for (const readKey of this.keys) found = (found as Level<State> | undefined)?.get(readKey(data));
    return found as State | undefined;
  }

  /** The state of the row's group, which is created for the group's first row. */
  findOrCreate(data: unknown, create: () => State): State {
    const known = this.find(data);
    if (known !== undefined) return known;
    const state = create();
    this.all.push(state);
    let level = this.root;
    for (const [index, readKey] of this.keys.entries()) {
      const key = readKey(data);
      const isLast = index === this.keys.length - 1;
      const next = isLast ? state : (level.get(key) ?? new ValueMap());
      level.set(key, next);
      level = next as Level<State>;
    }
    return state;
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
  const pass = compiler.overRows(function* (rows) {
    const groups = new Groups<{ state: State; result?: Result }>(keys);
    const start = (): { state: State } => ({ state: steps.create() });
    yield* visitInSteps(rows, (data) => {
      if (included(data)) steps.add(groups.findOrCreate(data, start).state, data);
    });
    const emptyState = steps.create();
    for (const group of groups.all) {
      group.result = steps.conclude(group.state);
      // A state can hold every value of its group, so it is let go.
      group.state = emptyState;
      yield;
    }
    return { groups, empty: { result: steps.conclude(emptyState) } };
  });
  return (data) => {
    const { groups, empty } = pass();
    return (groups.find(data) ?? empty).result as Result;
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
  if (!node.over) throw new Error(`${node.name} needs OVER.`);
  const place = placeReader(node.over, compiler);
  const pass = compiler.overRows(function* (rows) {
    const groups = new Groups<number[]>(keys);
    const start = (): number[] => [];
    const places = new Float64Array(rows.length);
    yield* visitInSteps(rows, (data, index) => {
      if (!included(data)) return;
      groups.findOrCreate(data, start).push(index);
      const value = place(data);
      // A blank is NaN, which fails the comparison and so comes last.
      places[index] = value < Number.MAX_VALUE ? Math.max(value, -Number.MAX_VALUE) : Number.MAX_VALUE;
    });
    const results = new Array<unknown>(rows.length).fill(null);
    for (const group of groups.all) {
      const order = sortedBy(group, places);
      const groupResults = walk(order.map((index) => rows[index]));
      order.forEach((index, rank) => {
        results[index] = groupResults[rank];
      });
      yield;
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

  function positionOf(data: unknown): number | undefined {
    if (rows[last] === data) return last;
    if (rows[last + 1] === data) return last + 1;
    if (rows[0] === data) return 0;
    if (!positions) {
      positions = primaryKey ? new ValueMap() : new Map();
      for (let index = 0; index < rows.length; index++) positions.set(identify(rows[index]), index);
    }
    return positions.get(identify(data));
  }

  return (data) => {
    const position = positionOf(data);
    if (position === undefined) return null;
    last = position;
    return results[position];
  };
}

function placeReader(over: CheckedNode, compiler: Compiler): Evaluator<number> {
  if (over.type !== 'any') return compiler.as(over.type, over);
  const number = compiler.number(over);
  const time = compiler.time(over);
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
