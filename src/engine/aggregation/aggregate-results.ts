import { errorText, isBlank, tierOf } from '../../../expressions/values/index.ts';
import { byVector } from '../sorting/compare.ts';
import { count, first, sum } from './kernels.ts';
import type { Leaves } from './leaf-cache.ts';
import type { Aggregate } from '../model/query.ts';
import type { Totals } from '../model/row.ts';
import type { Selection } from '../filtering/filtered-rows.ts';
import type { SortedList } from '../sorting/sorted-list.ts';
import { drain, inChunks, type Task } from '../../base/index.ts';
import { fillVectors } from '../storage/vector.ts';

/** The most combinations of keys that a pivot makes columns for. */
export const MAX_PIVOT_KEYS = 2000;

/** Finds the summary of the leaves under some pivot keys, if there are any. */
export type CellFinder<T> = (pivotKeys: readonly unknown[]) => Task<Summary<T> | undefined>;

/** The aggregates of a list of leaves, each computed when first asked for. A change to the leaves takes a new summary. */
export class Summary<T> implements Totals {
  private readonly selection: Selection<T>;
  private readonly members: Leaves<T>;
  private readonly list: SortedList;
  private readonly findCell: CellFinder<T> | undefined;
  private readonly results = new Map<string, unknown>();
  private slots?: Uint32Array;
  private data?: T[];

  constructor(selection: Selection<T>, members: Leaves<T>, findCell?: CellFinder<T>) {
    this.selection = selection;
    this.members = members;
    this.list = members.list;
    this.findCell = findCell;
  }

  readonly resultOf = (id: string, pivotKeys: readonly unknown[] = []): unknown =>
    drain(this.compute(id, pivotKeys));

  /** The leaves in their sorted order. */
  leaves(): T[] {
    return (this.data ??= drain(this.members.rows()).slice());
  }

  /** Computes every result, in slices. */
  *prepare(): Task {
    for (const id of Object.keys(this.selection.query.aggregates)) yield* this.compute(id);
  }

  *compute(id: string, pivotKeys: readonly unknown[] = []): Task<unknown> {
    if (pivotKeys.length) {
      const cell = this.findCell && (yield* this.findCell(pivotKeys));
      return cell ? yield* cell.compute(id) : null;
    }
    const { aggregates } = this.selection.query;
    if (!this.list.length || !Object.hasOwn(aggregates, id)) return null;
    if (!this.results.has(id)) {
      try {
        const { derive } = aggregates[id];
        // Another aggregate that asks for this one while it is being derived finds the error.
        if (derive) this.results.set(id, new Error(`The aggregate "${id}" depends on itself.`));
        this.results.set(
          id,
          derive ? derive((other) => this.operand(other)) : yield* this.reduce(aggregates[id]),
        );
      } catch (error) {
        this.selection.aggregateFaults.add(`${errorText(error)} (in "${id}")`);
        this.results.set(id, error instanceof Error ? error : new Error(errorText(error)));
      }
    }
    return this.results.get(id);
  }

  private operand(id: string): unknown {
    const result = this.resultOf(id);
    if (result instanceof Error) throw result;
    return result;
  }

  private *reduce(aggregate: Aggregate<T>): Task<unknown> {
    const { reducer, initialValue, done } = aggregate;
    let total = typeof initialValue === 'function' ? initialValue() : initialValue;
    if (typeof reducer === 'string') total = yield* this.builtIn(aggregate);
    if (typeof reducer === 'function') {
      const vector = this.selection.vectorOf(aggregate);
      const values = vector && (yield* this.members.copy(vector));
      const rows = yield* this.members.rows();
      yield* inChunks(rows.length, (from, to) => {
        let running = total;
        for (let index = from; index < to; index++)
          running = reducer(running, values ? values[index] : null, rows[index], index);
        total = running;
      });
    }
    // A copy, since a median sorts the array that it is given.
    return (done ? done(total, (yield* this.members.rows()).slice()) : total) ?? null;
  }

  private *builtIn(aggregate: Aggregate<T>): Task<unknown> {
    const { reducer, type } = aggregate;
    const { selection } = this;
    const vector = selection.vectorOf(aggregate);
    if (reducer === 'sum' || reducer === 'avg')
      return vector && (yield* sum(yield* this.members.unordered(vector), reducer === 'avg'));
    if (vector && !vector.full) yield* fillVectors([vector]);
    const slots = (this.slots ??= this.list.snapshot());
    switch (reducer) {
      case 'count':
      case 'distinct':
        return vector
          ? yield* count(vector, slots, reducer === 'distinct')
          : reducer === 'count'
            ? slots.length
            : 0;
      case 'min':
      case 'max': {
        if (!vector) return null;
        const dir = reducer === 'min' ? 1 : -1;
        const order = byVector(
          vector,
          { dir, type },
          selection.query.locale,
          selection.sortFaults,
          selection.bySource,
        );
        const slot = yield* first(slots, order);
        const value = vector.get(slot);
        if (isBlank(value) || (vector.type && tierOf(value, type) > 0)) return null;
        return type === 'date' ? vector.valueIn(selection.table.rows[slot], slot) : value;
      }
      default:
        throw new Error(
          `"${String(reducer)}" is not a built-in aggregate. Use sum, avg, min, max, count, distinct or a function.`,
        );
    }
  }
}
