import { StateError } from '../model/error.ts';
import { adopt, selectCommitted } from '../store/history.ts';
import { createAdaptableStore, type AdaptableStore } from '../store/store.ts';
import type { AdaptableState } from '../types/index.ts';
import { Replica } from './replica.ts';
import { announce, describeFailure, watchPage, type Storage } from './storage.ts';
import type { PersistenceStatus } from './types.ts';

const DEBOUNCE_MS = 400;
/** A steady stream of changes is still saved this often. */
const MAX_WAIT_MS = 3000;
const SLOW_MS = 3000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;
const RETRIES_AFTER_STOP = 3;

type Timer = ReturnType<typeof setTimeout>;

/**
 * Keeps a store and one key of a storage in step. Each round reads, merges, and writes if there is anything to write.
 * One round runs at a time, and with a synchronous storage it is over before `run` returns.
 */
export class Sync {
  storage: Storage;
  private readonly key: string;
  private readonly replica: Replica;
  private store: AdaptableStore;
  private report: (status: PersistenceStatus) => void;
  private stopListening: (() => void) | undefined;
  /** The committed state when we last looked. */
  private seen: AdaptableState;
  /** The read or write that is under way. A read that is no longer this one has been given up. */
  private pending: { kind: 'load' | 'save'; slowTimer?: Timer } | undefined;
  private timer: Timer | undefined;
  private dirtySince: number | undefined;
  private runAgain = false;
  private failures = 0;
  private readFailed = false;
  /** The user has given up an unreadable stored copy, and the save over it has not landed yet. */
  private isOverwriting = false;
  private message: PersistenceStatus['message'];

  constructor(
    store: AdaptableStore,
    key: string,
    storage: Storage,
    report: (status: PersistenceStatus) => void,
  ) {
    this.store = store;
    this.key = key;
    this.storage = storage;
    this.report = report;
    this.replica = new Replica(store.defaults);
    this.seen = store.defaults;
  }

  start(): void {
    if (this.stopListening) return;
    const unsubscribe = this.store.subscribe(() => this.noticeChange());
    const unwatch = watchPage(this.key, {
      changed: (revision) => this.storage.read && !this.replica.knows(revision) && this.run(),
      hidden: (leaving) => (leaving ? this.leave() : this.flush()),
    });
    this.stopListening = () => {
      unsubscribe();
      unwatch();
    };
    this.noticeChange();
    if (!this.pending) this.run();
  }

  /** Saves what is left. Work under way still finishes. */
  stop(): void {
    this.stopListening?.();
    this.stopListening = undefined;
    clearTimeout(this.timer);
    this.flush();
  }

  /** Stops for good, and finishes on a copy of the state, since the store is about to hold another key's. */
  detach(): void {
    this.stop();
    this.store = createAdaptableStore(this.committed);
    this.report = () => {};
  }

  flush(): void {
    if (this.dirtySince !== undefined) this.run();
  }

  /** Starts over now, without waiting for a read that hangs. A write is always waited for, or it could overtake. */
  retry(): void {
    if (this.pending?.kind === 'load') this.endPending();
    this.run();
  }

  overwrite(): void {
    this.isOverwriting = true;
    this.dirtySince ??= Date.now();
    this.retry();
  }

  private get committed(): AdaptableState {
    return selectCommitted(this.store.getState());
  }

  private noticeChange(): void {
    if (this.committed === this.seen) return;
    this.seen = this.committed;
    if (!this.storage.write) return;
    this.dirtySince ??= Date.now();
    if (!this.failures) this.schedule(Math.min(DEBOUNCE_MS, this.dirtySince + MAX_WAIT_MS - Date.now()));
    this.publish();
  }

  /** The page may be gone before an asynchronous read answers, so the write goes ahead on what is known. */
  private leave(): void {
    this.flush();
    if (
      this.dirtySince === undefined ||
      this.pending?.kind !== 'load' ||
      !this.replica.isLoaded ||
      this.readFailed
    )
      return;
    this.endPending();
    this.write();
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.run(), Math.max(0, delay));
  }

  private run(): void {
    clearTimeout(this.timer);
    this.runAgain = !!this.pending;
    if (this.pending) return;
    const { read } = this.storage;
    if (!read && this.replica.isLoaded) return this.write();
    this.attempt(
      'load',
      () => read?.(),
      (source) => this.merge(source),
    );
  }

  private merge(source: unknown): void {
    const mine = this.committed;
    let merged: AdaptableState;
    try {
      merged = this.replica.pull(source, mine);
    } catch (error) {
      const isGivenUp = this.isOverwriting && error instanceof StateError && error.code === 'unreadable';
      return isGivenUp ? this.merge(null) : this.fail('load', error);
    }
    this.readFailed = false;
    // Another tab's save may have overwritten ours. A cleared storage is left empty until the next change.
    if (source != null && this.storage.write && this.replica.lacks(merged, false))
      this.dirtySince ??= Date.now();
    this.seen = merged;
    if (merged !== mine) this.store.dispatch(adopt({ state: merged }));
    this.write();
  }

  private write(): void {
    const { write } = this.storage;
    const state = this.committed;
    const isWanted = this.isOverwriting || (this.dirtySince !== undefined && this.replica.lacks(state, true));
    this.dirtySince = undefined;
    if (!write || !isWanted) return this.succeed();

    let save: ReturnType<Replica['prepare']>;
    this.attempt(
      'save',
      () => write((save = this.replica.prepare(state)).saved),
      () => {
        save.confirm();
        this.isOverwriting = false;
        if (!this.storage.isLocal) announce(this.key, save.revision);
        this.succeed();
      },
    );
  }

  private attempt(kind: 'load' | 'save', operation: () => unknown, then: (result: unknown) => void): void {
    const pending: NonNullable<Sync['pending']> = (this.pending = { kind });
    const settle = (next: (outcome: unknown) => void) => (outcome: unknown) => {
      if (this.pending !== pending) return;
      this.endPending();
      next(outcome);
    };
    const fail = settle((error) => this.fail(kind, error));

    let result: unknown;
    try {
      result = operation();
    } catch (error) {
      return fail(error);
    }
    if (typeof (result as PromiseLike<unknown> | null)?.then !== 'function') return settle(then)(result);
    pending.slowTimer = setTimeout(() => {
      this.message = { code: this.replica.isLoaded ? 'save-slow' : 'load-slow' };
      this.publish();
    }, SLOW_MS);
    this.publish();
    (result as PromiseLike<unknown>).then(settle(then), fail);
  }

  private endPending(): void {
    clearTimeout(this.pending?.slowTimer);
    this.pending = undefined;
  }

  private succeed(): void {
    // Changes made while a retry was due set no timer of their own.
    const wasRetry = this.failures > 0;
    this.failures = 0;
    this.message = undefined;
    if (this.runAgain || (wasRetry && this.dirtySince !== undefined)) this.run();
    else this.publish();
  }

  private fail(kind: 'load' | 'save', error: unknown): void {
    const isSaving = kind === 'save' || (this.replica.isLoaded && this.dirtySince !== undefined);
    this.message = describeFailure(error, isSaving ? 'save-failed' : 'load-failed');
    if (kind === 'save') this.dirtySince ??= Date.now();
    else
      this.readFailed =
        !this.replica.isLoaded || ['unreadable', 'newer-version', 'too-large'].includes(this.message.code);
    this.failures++;
    if (this.stopListening || (this.dirtySince !== undefined && this.failures <= RETRIES_AFTER_STOP)) {
      this.schedule(Math.min(FIRST_RETRY_MS * 2 ** (this.failures - 1), LONGEST_RETRY_MS));
    }
    this.publish();
  }

  private phase(): PersistenceStatus['phase'] {
    if (this.readFailed) return 'blocked';
    if (!this.replica.isLoaded) return 'loading';
    if (!this.storage.write) return 'off';
    if (this.dirtySince === undefined && this.pending?.kind !== 'save') return 'saved';
    return this.failures ? 'unsaved' : 'saving';
  }

  private publish(): void {
    this.report({ phase: this.phase(), message: this.message, problems: this.replica.problems });
  }
}
