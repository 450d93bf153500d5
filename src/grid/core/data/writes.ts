import { patchRow } from '../../../base/index.ts';
import type { RowChange, Write } from '../../../engine/index.ts';
import type { WriteQueue } from '../contract/index.ts';
import type { WriteOptions } from '../types/index.ts';
import type { SourceModel } from './source-model.ts';

/** A hidden tab paints no frames, yet its feed must not pile up. */
const LONGEST_WAIT_MS = 100;

/** A listener may write in answer to a change. This many rounds of that join the batch, and the rest start another. */
const MAX_ROUNDS = 100;

/** The writes that share a render and a promise. */
interface Batch {
  done: Promise<boolean>;
  resolve: (accepted: boolean) => void;
  cancelTimers: () => void;
  refusals: string[];
}

function summarizeRefusals([first, ...others]: string[]): string {
  return others.length ? `${first} (${others.length} more writes were refused.)` : first;
}

/** Gathers writes, and applies them once a frame. */
export class Writes<T> implements WriteQueue<T> {
  refusal: string | undefined;

  private readonly model: SourceModel<T>;
  private readonly queue: Write<T>[] = [];
  /** The first `count` pending updates, merged by row. */
  private patches = { count: 0, byId: new Map<unknown, Partial<T>>() };
  private batch?: Batch;
  /** The batch's time has come, but it waits for rows that are loading. */
  private isOverdue = false;
  /** A child's effect can write before the data source has mounted and sent its first request. */
  private hasCommitted = false;
  /** What `onDataArrayChange` was last called with. */
  private reportedData?: readonly T[];

  constructor(model: SourceModel<T>) {
    this.model = model;
  }

  add(mutations: readonly Write<T>[], options?: WriteOptions): Promise<boolean> {
    for (const mutation of mutations) this.queue.push(mutation);
    this.batch ??= this.scheduleBatch();
    const { done } = this.batch;
    if (options?.flush) this.flush();
    return done;
  }

  dismissRefusal(): void {
    this.refusal = undefined;
  }

  /** Empties the queue, and returns what it held. */
  takePending(): Write<T>[] {
    this.patches = { count: 0, byId: new Map() };
    return this.queue.splice(0);
  }

  /** Returns a row with its pending updates, so that reading and writing in turn does not apply them one by one. */
  read(id: unknown): T | undefined {
    const { patches, queue } = this;
    for (; patches.count < queue.length; patches.count++) {
      const mutation = queue[patches.count];
      if (mutation.type !== 'update' || mutation.at.path) {
        this.applyPending();
        return this.model.rows.dataOf({ id });
      }
      const earlier = patches.byId.get(mutation.at.id);
      patches.byId.set(mutation.at.id, earlier ? { ...earlier, ...mutation.patch } : mutation.patch);
    }
    const data = this.model.rows.dataOf({ id });
    const patch = patches.byId.get(id);
    return data && patch ? patchRow(data, patch) : data;
  }

  applyPending(): void {
    const { batch } = this;
    if (!batch || !this.queue.length || this.isWaitingForRows()) return;
    const { rows, rowChanges, props } = this.model;
    const changeLists: RowChange<T>[][] = [];
    const unsubscribe = props.onDataMutations && rowChanges.subscribe((changes) => changeLists.push(changes));
    try {
      for (const { reason } of rows.apply(this.takePending())) batch.refusals.push(reason);
    } finally {
      unsubscribe?.();
    }
    this.reportMutations(changeLists.flat());
  }

  /** For `onDataMutations`, a replacement removes every old row and inserts every new one. */
  reportReplacement(before: readonly T[], after: readonly T[]): void {
    const { getPrimaryKey } = this.model;
    const removals = before.map((originalData): RowChange<T> => ({
      type: 'delete',
      primaryKey: getPrimaryKey(originalData),
      data: undefined,
      originalData,
    }));
    const insertions = after.map((data): RowChange<T> => ({
      type: 'insert',
      primaryKey: getPrimaryKey(data),
      data,
      originalData: null,
    }));
    this.reportMutations([...removals, ...insertions]);
  }

  flush(): void {
    const { batch } = this;
    this.isOverdue = batch !== undefined && this.isWaitingForRows();
    if (!batch || this.isOverdue) return;
    try {
      for (let round = 0; this.queue.length && round < MAX_ROUNDS; round++) this.applyPending();
    } finally {
      batch.cancelTimers();
      this.batch = this.queue.length ? this.scheduleBatch() : undefined;
      if (batch.refusals.length) this.refusal = summarizeRefusals(batch.refusals);
      this.model.changes.increment();
      batch.resolve(batch.refusals.length === 0);
    }
  }

  commit(): void {
    this.hasCommitted = true;
    if (this.isOverdue) this.flush();
    const { props, requests, rows } = this.model;
    if (!props.onDataArrayChange || requests.isLoading) return;
    const data = rows.allData();
    const previous = this.reportedData;
    if (data === previous) return;
    this.reportedData = data;
    // An inline `data={[...]}` is new on each render, and a host that sets state here would never stop.
    const isSame = data.length === previous?.length && data.every((row, index) => row === previous[index]);
    if (!isSame) props.onDataArrayChange(data as T[]);
  }

  private reportMutations(changes: RowChange<T>[]): void {
    if (!changes.length) return;
    const { rows, props } = this.model;
    const mutations = new Map<unknown, RowChange<T>[]>();
    for (const change of changes) {
      const ofRow = mutations.get(change.primaryKey) ?? [];
      ofRow.push(change);
      mutations.set(change.primaryKey, ofRow);
    }
    const primaryKeyField = typeof props.primaryKey === 'string' ? props.primaryKey : undefined;
    props.onDataMutations?.({ dataArray: rows.allData() as T[], primaryKeyField, mutations });
  }

  /** Writes that are made while rows load are meant for those rows. */
  private isWaitingForRows(): boolean {
    const { isMounted, isLazy, props, requests } = this.model;
    const isUnmounted = this.hasCommitted && !isMounted;
    // A query library gives undefined until the rows arrive.
    const isLoading = requests.isLoading || props.data === undefined;
    return !isUnmounted && !isLazy && isLoading;
  }

  private scheduleBatch(): Batch {
    const delay = this.model.props.batchOperationDelay;
    const flush = (): void => this.flush();
    const timer = setTimeout(flush, delay ?? LONGEST_WAIT_MS);
    const frame = delay === undefined ? globalThis.requestAnimationFrame?.(flush) : undefined;
    const cancelTimers = (): void => {
      clearTimeout(timer);
      if (frame !== undefined) cancelAnimationFrame(frame);
    };
    let resolve: Batch['resolve'] = () => {};
    const done = new Promise<boolean>((resolveDone) => {
      resolve = resolveDone;
    });
    return { done, resolve, cancelTimers, refusals: [] };
  }
}
