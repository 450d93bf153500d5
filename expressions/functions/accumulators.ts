import { sharedType, type CheckedNode } from '../check/checked.ts';
import { toDate, ValueMap } from '../values/index.ts';
import { looseComparer } from './comparer.ts';
import type { Accumulator, Compiler } from './definition.ts';

/** Carries the rounding error along (Neumaier's method), so a million cents add up to whole cents. */
export function sum(): Accumulator {
  const state = { total: 0, lost: 0, count: 0 };
  return {
    add(value: number) {
      const next = state.total + value;
      state.lost +=
        Math.abs(state.total) >= Math.abs(value) ? state.total - next + value : value - next + state.total;
      state.total = next;
      state.count++;
    },
    result: () => (state.count ? state.total + state.lost : NaN),
  };
}

export function mean(): Accumulator {
  const total = sum();
  let weights = 0;
  return {
    add(value: number, weight) {
      total.add(value * weight, 1);
      weights += weight;
    },
    result: () => (total.result() as number) / (weights || NaN),
  };
}

export function count(): Accumulator {
  let seen = 0;
  return { add: () => void seen++, result: () => seen };
}

/** The least (-1) or greatest (1) of values read by `Compiler.as`. `finish` makes a Date of a time. */
export function extreme(
  direction: 1 | -1,
  nodes: CheckedNode[],
  compiler: Compiler,
): { create(): Accumulator; finish(best: unknown): unknown } {
  const type = sharedType(nodes);
  const order =
    type === 'number' || type === 'date' ? (a: number, b: number) => a - b : looseComparer(compiler).order;
  return {
    create() {
      let best: any = null;
      return {
        add(value) {
          if (best === null || order(value, best) * direction > 0) best = value;
        },
        result: () => best,
      };
    },
    finish: type === 'date' ? toDate : (best) => best,
  };
}

export function median(): Accumulator {
  const values: number[] = [];
  return {
    add: (value) => void values.push(value),
    result() {
      const sorted = new Float64Array(values).sort();
      return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
    },
  };
}

/** Of a sample, by Welford's method, which stays exact for large values that are close together. */
export function deviation(): Accumulator {
  const state = { count: 0, mean: 0, squares: 0 };
  return {
    add(value: number) {
      const step = value - state.mean;
      state.mean += step / ++state.count;
      state.squares += step * (value - state.mean);
    },
    result: () => (state.count > 1 ? Math.sqrt(state.squares / (state.count - 1)) : NaN),
  };
}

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
        if (known) known.count++;
        else byValue.set(value, tallies[tallies.push({ value, count: 1 }) - 1]);
      },
      result: () => conclude(tallies),
    };
  };
}
