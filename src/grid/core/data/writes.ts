import type { Mutation, RowChange } from '../../../engine/index.ts';
import type { DataModel } from './data-model.ts';
import type { WriteOptions } from './types.ts';

/** A hidden tab paints no frames, yet its feed must not pile up. */
const LONGEST_WAIT = 100;

interface Batch {
  done: Promise<boolean>;
  resolve: (accepted: boolean) => void;
  cancelTimers: () => void;
  refusals: string[];
}

/** Gathers writes, and applies them once a frame. */
export class Writes<T> {
  /** Why writes were refused, until the user dismisses it. */
  refusal?: string;
  private readonly queue: Mutation<T>[] = [];
  /** The first `count` pending updates, merged by row. */
  private patches = { count: 0, byId: new Map<unknown, Partial<T>>() };
  private batch?: Batch;
  private overdue = false;
  private reported?: readonly T[];
  private readonly model: DataModel<T>;

  constructor(model: DataModel<T>) {
    this.model = model;
  }

  add(mutations: readonly Mutation<T>[], options?: WriteOptions): Promise<boolean> {
    for (const mutation of mutations) this.queue.push(mutation);
    const { done } = (this.batch ??= this.schedule());
    if (options?.flush) this.flush();
    return done;
  }

  dismiss(): void {
    this.refusal = undefined;
  }

  takePending(): Mutation<T>[] {
    this.patches = { count: 0, byId: new Map() };
    return this.queue.splice(0);
  }

  /** A row with its pending updates, so that reading and writing in turn does not apply them one by one. */
  read(id: unknown): T | undefined {
    const { patches, queue } = this;
    for (; patches.count < queue.length; patches.count++) {
      const mutation = queue[patches.count];
      if (mutation.type !== 'update' || mutation.at.path) {
        this.applyPending();
        return this.model.rows.dataOf({ id });
      }
      patches.byId.set(mutation.at.id, { ...patches.byId.get(mutation.at.id), ...mutation.patch });
    }
    const data = this.model.rows.dataOf({ id });
    return data && patches.byId.has(id) ? { ...data, ...patches.byId.get(id) } : data;
  }

  /** Applies what is pending for the sake of a read. The render and the promise still wait for the frame. */
  applyPending(): void {
    if (!this.queue.length || this.isWaitingForRows()) return;
    const { rows, rowListeners, props } = this.model;
    const made: RowChange<T>[][] = [];
    const collect = (changes: RowChange<T>[]): void => void made.push(changes);
    const { refusals } = this.batch!;
    if (props.onDataMutations) rowListeners.add(collect);
    try {
      for (const { reason } of rows.apply(this.takePending())) refusals.push(reason);
    } finally {
      rowListeners.delete(collect);
    }
    this.report(made.flat());
  }

  /** For `onDataMutations`, a replacement removes every old row and inserts every new one. */
  reportReplacement(before: readonly T[], after: readonly T[]): void {
    const { keyOf } = this.model;
    this.report([
      ...before.map((originalData): RowChange<T> => ({
        type: 'delete',
        primaryKey: keyOf(originalData),
        data: undefined,
        originalData,
      })),
      ...after.map((data): RowChange<T> => ({
        type: 'insert',
        primaryKey: keyOf(data),
        data,
        originalData: null,
      })),
    ]);
  }

  flush(): void {
    const { batch } = this;
    this.overdue = !!batch && this.isWaitingForRows();
    if (!batch || this.overdue) return;
    try {
      // A listener may write in answer to a change; that joins this batch.
      for (let round = 0; this.queue.length && round < 100; round++) this.applyPending();
    } finally {
      batch.cancelTimers();
      this.batch = this.queue.length ? this.schedule() : undefined;
      const { length, 0: first } = batch.refusals;
      if (length) this.refusal = length > 1 ? `${first} (${length - 1} more writes were refused.)` : first;
      this.model.changes.notify();
      batch.resolve(!length);
    }
  }

  commit(): void {
    if (this.overdue) this.flush();
    const { props, loader } = this.model;
    if (!props.onDataArrayChange || loader.loading) return;
    const data = this.model.rows.allData();
    if (data === this.reported) return;
    // An inline `data={[...]}` is new on each render, and a host that sets state here would never stop.
    const isSame = data.length === this.reported?.length && data.every((row, i) => row === this.reported![i]);
    this.reported = data;
    if (!isSame) props.onDataArrayChange(data as T[]);
  }

  private report(changes: RowChange<T>[]): void {
    if (!changes.length) return;
    const { rows, props } = this.model;
    const mutations = new Map<unknown, RowChange<T>[]>();
    for (const change of changes)
      mutations.set(change.primaryKey, [...(mutations.get(change.primaryKey) ?? []), change]);
    const primaryKeyField = typeof props.primaryKey === 'string' ? props.primaryKey : undefined;
    props.onDataMutations?.({ dataArray: rows.allData() as T[], primaryKeyField, mutations });
  }

  /** Writes that are made while rows load are meant for those rows. */
  private isWaitingForRows(): boolean {
    return this.model.mounted && !this.model.isLazy && this.model.loader.loading;
  }

  private schedule(): Batch {
    const delay = this.model.props.batchOperationDelay;
    const flush = (): void => this.flush();
    const timer = setTimeout(flush, delay ?? LONGEST_WAIT);
    const frame = delay === undefined ? globalThis.requestAnimationFrame?.(flush) : undefined;
    let resolve!: Batch['resolve'];
    const done = new Promise<boolean>((settle) => (resolve = settle));
    const cancelTimers = (): void => {
      clearTimeout(timer);
      if (frame !== undefined) cancelAnimationFrame(frame);
    };
    return { done, resolve, cancelTimers, refusals: [] };
  }
}
