import {
  errorText,
  toError,
  getOwn,
  isBlank,
  tierOf,
  withoutNoise,
} from '../../../expressions/values/index.ts';
import { drain, inChunks, Memo, type Task } from '../../base/index.ts';
import type { FilteredRows } from '../filtering/filtered-rows.ts';
import type { Aggregate } from '../model/query.ts';
import type { Totals } from '../model/row.ts';
import { byVector } from '../sorting/comparators.ts';
import { fillVectors, type Vector } from '../storage/vector.ts';
import {
  addUp,
  countDistinct,
  countValues,
  findFirst,
  findMedian,
  findOnly,
  findWeightedMean,
} from './kernels.ts';
import type { LeafCache } from './leaf-cache.ts';

/** Finds the results of the leaves under some pivot keys, if there are any. */
export type PivotCellFinder<T> = (pivotKeys: readonly unknown[]) => Task<AggregateResults<T> | undefined>;

type Reducer<T> = Exclude<Aggregate<T>['reducer'], string | undefined>;

/**
 * The aggregates of a list of leaves, each computed when first asked for. After a change to the leaves they are computed
 * afresh, in a new instance, so no total drifts.
 */
export class AggregateResults<T> implements Totals {
  private readonly rows: FilteredRows<T>;
  private readonly leafCache: LeafCache<T>;
  private readonly findPivotCell: PivotCellFinder<T> | undefined;
  private readonly results = new Map<string, unknown>();
  private slots: Uint32Array | undefined;
  private readonly sortedLeaves = new Memo<T[]>();

  constructor(rows: FilteredRows<T>, leafCache: LeafCache<T>, findPivotCell?: PivotCellFinder<T>) {
    this.rows = rows;
    this.leafCache = leafCache;
    this.findPivotCell = findPivotCell;
  }

  readonly resultOf = (id: string, pivotKeys: readonly unknown[] = []): unknown =>
    drain(this.compute(id, pivotKeys));

  /** Returns the leaves in their sorted order. */
  leaves(): T[] {
    return this.sortedLeaves.get([this.rows.table.swapCount], () =>
      drain(this.leafCache.sortedRows()).slice(),
    );
  }

  *computeAll(): Task {
    for (const id of Object.keys(this.rows.query.aggregates)) yield* this.compute(id);
  }

  *compute(id: string, pivotKeys: readonly unknown[] = []): Task<unknown> {
    if (pivotKeys.length > 0) {
      const cell = this.findPivotCell && (yield* this.findPivotCell(pivotKeys));
      return cell ? yield* cell.compute(id) : null;
    }
    const aggregate = getOwn(this.rows.query.aggregates, id);
    if (!aggregate || this.leafCache.list.length === 0) return null;
    if (this.results.has(id)) return this.results.get(id);
    let result: unknown;
    try {
      result = aggregate.derive ? this.derive(id, aggregate.derive) : yield* this.reduce(aggregate);
    } catch (error) {
      this.rows.aggregateErrors.add(`${errorText(error)} (in "${id}")`);
      result = toError(error);
    }
    this.results.set(id, result);
    return result;
  }

  private derive(id: string, derive: NonNullable<Aggregate<T>['derive']>): unknown {
    // An aggregate that asks for this one while it is being derived finds this error.
    this.results.set(id, new Error(`The aggregate "${id}" depends on itself.`));
    return derive((otherId) => {
      const operand = this.resultOf(otherId);
      if (operand instanceof Error) throw operand;
      return operand;
    });
  }

  private *reduce(aggregate: Aggregate<T>): Task<unknown> {
    const { reducer, initialValue, done } = aggregate;
    const vector = this.rows.vectorFor(aggregate);
    let result: unknown = typeof initialValue === 'function' ? initialValue() : initialValue;
    if (typeof reducer === 'string') result = yield* this.runBuiltIn(aggregate, vector);
    else if (reducer) result = yield* this.fold(reducer, result, vector);
    if (done) {
      const rows = yield* this.leafCache.sortedRows();
      // The host gets a copy, since a median sorts the array that it is given.
      result = done(result, rows.slice());
    }
    return result ?? null;
  }

  private *fold(reducer: Reducer<T>, initialValue: unknown, vector: Vector<T> | undefined): Task<unknown> {
    const values = vector && (yield* this.leafCache.sortedValues(vector));
    const rows = yield* this.leafCache.sortedRows();
    let total = initialValue;
    yield* inChunks(rows.length, (from, to) => {
      // A local variable is faster in the loop than one that the closure shares.
      let running = total;
      for (let index = from; index < to; index++) {
        running = reducer(running, values ? values[index] : null, rows[index], index);
      }
      total = running;
    });
    return total;
  }

  private *runBuiltIn({ reducer, type, weight }: Aggregate<T>, vector: Vector<T> | undefined): Task<unknown> {
    if (vector && !vector.isFull) yield* fillVectors([vector]);
    switch (reducer) {
      case 'sum':
      case 'avg': {
        if (!vector) return null;
        const values = yield* this.leafCache.values(vector);
        const sum = yield* addUp(values, vector.textDecimals);
        return reducer === 'sum' ? sum.total : sum.mean;
      }
      case 'count':
        return vector ? yield* countValues(vector, this.memberSlots()) : this.leafCache.list.length;
      case 'distinct':
        return vector ? yield* countDistinct(vector, this.memberSlots(), type) : 0;
      case 'min':
      case 'max':
        return vector ? yield* this.findExtreme(vector, reducer === 'min' ? 1 : -1, type) : null;
      case 'median':
        return vector ? yield* findMedian(yield* this.leafCache.values(vector)) : null;
      case 'weightedAvg': {
        if (weight === undefined) throw new Error('A weighted average needs a column of weights.');
        const weights = this.rows.vectors.get(weight, 'number');
        yield* fillVectors([weights]);
        return vector ? yield* findWeightedMean(vector, weights, this.memberSlots()) : null;
      }
      case 'only': {
        if (!vector) return null;
        const slot = yield* findOnly(vector, this.memberSlots(), type, this.rows.bySourceOrder);
        return slot < 0 ? null : this.valueAt(vector, slot, type);
      }
      default:
        throw new Error(
          `"${String(reducer)}" is not a built-in aggregate. Use sum, avg, min, max, count, distinct, median, weightedAvg, only or a function.`,
        );
    }
  }

  private *findExtreme(vector: Vector<T>, dir: 1 | -1, type: Aggregate<T>['type']): Task<unknown> {
    const { query, sortErrors, bySourceOrder } = this.rows;
    const compare = byVector(vector, { dir, type }, query.locale, sortErrors, bySourceOrder);
    const slot = yield* findFirst(this.memberSlots(), compare);
    const value = vector.get(slot);
    const isOfOtherType = vector.type !== undefined && tierOf(value, type) > 0;
    return isBlank(value) || isOfOtherType ? null : this.valueAt(vector, slot, type);
  }

  /** The vector holds a date as a number, and the result is the date as the row gives it. */
  private valueAt(vector: Vector<T>, slot: number, type: Aggregate<T>['type']): unknown {
    return type === 'date' ? vector.readFrom(this.rows.table.rows[slot], slot) : vector.get(slot);
  }

  private memberSlots(): Uint32Array {
    this.slots ??= this.leafCache.list.snapshot();
    return this.slots;
  }
}

/** An aggregate that failed counts as blank, and totals that show as equal tie. */
export function toComparable(result: unknown): unknown {
  if (result instanceof Error) return null;
  return typeof result === 'number' ? withoutNoise(result) : result;
}
