import { isBlank, ValueMap } from '../../../expressions/values/index.ts';
import type { Compare } from '../sorting/block-sort.ts';
import type { Values } from './leaf-cache.ts';
import { inChunks, type Task } from '../../base/index.ts';
import type { Vector } from '../storage/vector.ts';

/** The sum or the mean of the numbers. Rounding errors are carried along, so their order does not show. */
export function* sum(values: Values, mean: boolean): Task<number | null> {
  const state = new Float64Array(3);
  yield* inChunks(values.length, (from, to) => addUp(values, from, to, state));
  const [total, lost, count] = state;
  return count ? (Number.isFinite(total) ? total + lost : total) / (mean ? count : 1) : null;
}

/** Knuth's two-sum. `state` holds the total, what rounding took from it, and the count. */
function addUp(values: Values, from: number, to: number, state: Float64Array): void {
  let total = state[0];
  let lost = state[1];
  let count = state[2];
  for (let index = from; index < to; index++) {
    const given = values[index];
    const value = typeof given === 'number' ? given : typeof given === 'bigint' ? Number(given) : NaN;
    if (Number.isNaN(value)) continue;
    const next = total + value;
    const added = next - total;
    lost += total - (next - added) + (value - added);
    total = next;
    count++;
  }
  state[0] = total;
  state[1] = lost;
  state[2] = count;
}

/** The number of values that are not blank, or of different ones. */
export function* count<T>(vector: Vector<T>, slots: Uint32Array, distinct: boolean): Task<number> {
  const seen = new ValueMap<true>();
  let filled = 0;
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const value = vector.get(slots[index]);
      if (isBlank(value)) continue;
      filled++;
      if (distinct) seen.set(value, true);
    }
  });
  return distinct ? seen.size : filled;
}

/** The slot that sorts first. There must be one. */
export function* first(slots: Uint32Array, compare: Compare): Task<number> {
  let best = slots[0];
  yield* inChunks(slots.length, (from, to) => {
    for (let index = from; index < to; index++) if (compare(slots[index], best) < 0) best = slots[index];
  });
  return best;
}
