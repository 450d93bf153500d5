import { isBlank, ValueMap } from '../../expressions/values/index.ts';
import type { Compare } from './sorted-list.ts';
import { inChunks, type Task } from './task.ts';
import type { Vector } from './vector.ts';

/** The sum or the mean of the numbers. Rounding errors are carried along, so the order of the slots does not show. */
export function* sum<T>(vector: Vector<T>, slots: Uint32Array, mean: boolean): Task<number | null> {
  const state = { total: 0, lost: 0, count: 0 };
  yield* inChunks(slots.length, (from, to) => {
    const { numbers, others } = vector;
    let { total, lost, count } = state;
    for (let index = from; index < to; index++) {
      let value = numbers[slots[index]];
      const other = others?.[slots[index]];
      if (other !== undefined) value = typeof other === 'bigint' ? Number(other) : NaN;
      if (Number.isNaN(value)) continue;
      const next = total + value;
      lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
      total = next;
      count++;
    }
    Object.assign(state, { total, lost, count });
  });
  const { total, lost, count } = state;
  return count ? (Number.isFinite(total) ? total + lost : total) / (mean ? count : 1) : null;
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
