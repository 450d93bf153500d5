import { sharedType, type CheckedNode } from '../model/checked.ts';
import { orderNumbers, Sum, toDate, toNumber, ValueMap } from '../values/index.ts';
import { looseComparer } from './comparer.ts';
import type { Accumulator, Compiler, Evaluator } from './definition.ts';

/** Takes numbers of any kind, and keeps all their digits. */
export function sum(): Accumulator {
  const values = new Sum();
  return { add: (value) => values.add(value), result: () => values.total };
}

export function mean(): Accumulator<number> {
  const weightedValues = new Sum();
  const weights = new Sum();
  return {
    add(value, weight) {
      weightedValues.addDouble(value * weight);
      weights.addDouble(weight);
    },
    result: () => toNumber(weightedValues.total) / (toNumber(weights.total) || NaN),
  };
}

export function count(): Accumulator {
  let seen = 0;
  return {
    add() {
      seen++;
    },
    result: () => seen,
  };
}

/** How to find the least or the greatest of some values. */
export interface Extreme {
  read(node: CheckedNode): Evaluator;
  create(): Accumulator;
}

/** Finds the least (-1) or the greatest (1) value, in the type that the nodes share. */
export function extreme(direction: 1 | -1, nodes: CheckedNode[], compiler: Compiler): Extreme {
  const type = sharedType(nodes);
  const isNumeric = type === 'number' || type === 'date';
  const order = isNumeric ? orderNumbers : looseComparer(compiler).order;
  return {
    read: (node) => (type === 'number' ? compiler.numberAsGiven(node) : compiler.as(type, node)),
    create() {
      let best: unknown = null;
      return {
        add(value) {
          if (best === null || order(value, best) * direction > 0) best = value;
        },
        result: () => (type === 'date' ? toDate(best) : best),
      };
    },
  };
}

export function median(): Accumulator<number> {
  const values: number[] = [];
  return {
    add(value) {
      values.push(value);
    },
    result() {
      const sorted = new Float64Array(values).sort();
      const lower = sorted[Math.floor((sorted.length - 1) / 2)];
      const upper = sorted[Math.floor(sorted.length / 2)];
      return (lower + upper) / 2;
    },
  };
}

/** The standard deviation of a sample, by Welford's method, which stays exact for large values that are close together. */
export function deviation(): Accumulator<number> {
  const state = { count: 0, mean: 0, squares: 0 };
  return {
    add(value) {
      const step = value - state.mean;
      state.count++;
      state.mean += step / state.count;
      state.squares += step * (value - state.mean);
    },
    result: () => (state.count > 1 ? Math.sqrt(state.squares / (state.count - 1)) : NaN),
  };
}

/** A distinct value, and how often it was seen. */
export interface Tally {
  value: unknown;
  count: number;
}

/** Counts each distinct value. `conclude` gets the tallies in order of first appearance. */
export function tally(conclude: (tallies: Tally[]) => unknown): () => Accumulator {
  return () => {
    const byValue = new ValueMap<Tally>();
    const tallies: Tally[] = [];
    return {
      add(value) {
        const known = byValue.get(value);
        if (known) {
          known.count++;
          return;
        }
        const first = { value, count: 1 };
        byValue.set(value, first);
        tallies.push(first);
      },
      result: () => conclude(tallies),
    };
  };
}
