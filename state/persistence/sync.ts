import { newId, StateError } from '../data/index.ts';
import type { AdaptableState } from '../model/index.ts';
import { rootActions, selectCommitted, type AdaptableStore } from '../store/index.ts';
import { describeFailure, isUnusableCopy } from './failures.ts';
import { Journal } from './journal.ts';
import { announceSave, watchPage } from './page.ts';
import { Replica, type Snapshot } from './replica.ts';
import { isPromiseLike, type Storage } from './storage.ts';
import type { PersistenceMessage, PersistenceStatus } from './types.ts';

const DEBOUNCE_MS = 400;
/** A steady stream of changes is still saved this often. */
const MAX_WAIT_MS = 3000;
const SLOW_MS = 3000;
/** A save is read back after this time, in case another device's save crossed it. */
const READ_BACK_MS = 5000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;
const RETRIES_AFTER_STOP = 3;

type Timer = ReturnType<typeof setTimeout>;

/** A read or a write that is under way. */
interface Operation {
  kind: 'load' | 'save';
  slowTimer?: Timer;
}

/** The store that is kept in step, and who is told how that goes. */
interface Client {
  store: AdaptableStore;
  report(status: PersistenceStatus): void;
}

/**
 * Keeps a store and one key of a storage in step. Each round reads, merges, and writes if there is anything to write, so
 * nothing is written over a copy that has not just been read. One round runs at a time, and with a synchronous storage it
 * is over before `run` returns. Until a round has stored them, changes wait in the journal.
 */
export class Sync {
  storage: Storage;
  private readonly id = newId('tab');
  private readonly stateKey: string;
  private readonly replica: Replica;
  private openedJournal: Journal | undefined;
  /** Undefined once the store has moved on to another key. */
  private client: Client | undefined;
  private stopListening: (() => void) | undefined;
  /** The committed state that the replica has last been given. */
  private recorded: AdaptableState;
  /** A read that is no longer this one has been given up. */
  private operation: Operation | undefined;
  private timer: Timer | undefined;
  private dirtySince: number | undefined;
  private isAnotherRoundDue = false;
  private failureCount = 0;
  /** The stored copy could not be read, so nothing may be written. */
  private isBlocked = false;
  /** The user has given up an unreadable stored copy, and the save over it has not landed yet. */
  private isOverwriting = false;
  private message: PersistenceMessage | undefined;

  constructor(client: Client, stateKey: string, storage: Storage) {
    this.client = client;
    this.stateKey = stateKey;
    this.storage = storage;
    this.replica = new Replica(client.store.defaults);
    this.recorded = client.store.defaults;
  }

  start(): void {
    if (this.stopListening || !this.client) return;
    this.openedJournal ??= Journal.open(this.stateKey);
    const unsubscribe = this.client.store.onCommit(({ after, action }) => {
      if (rootActions.stateLoaded.match(action)) this.recorded = after;
      else this.recordChange();
    });
    const unwatch = watchPage(this.stateKey, {
      onSave: (sender) => {
        if (this.storage.read && sender !== this.id) this.run();
      },
      onHide: () => this.flush(),
    });
    this.stopListening = () => {
      unsubscribe();
      unwatch();
    };
    this.recordChange();
    if (!this.operation) this.run();
  }

  /** Saves what is left. Work under way still finishes. */
  stop(): void {
    this.stopListening?.();
    this.stopListening = undefined;
    clearTimeout(this.timer);
    this.flush();
  }

  /** Stops for good. What is left is saved from the replica, since the store is about to hold another key's state. */
  detach(): void {
    this.stop();
    this.client = undefined;
  }

  flush(): void {
    if (this.dirtySince === undefined) return;
    this.keepInJournal();
    this.run();
  }

  /** Starts over now, without waiting for a read that hangs. A write is always waited for, or it could overtake. */
  retry(): void {
    if (this.operation?.kind === 'load') this.endOperation();
    this.run();
  }

  overwrite(): void {
    this.isOverwriting = true;
    this.markDirty();
    this.retry();
  }

  /** A journal is of use only where changes are both saved and loaded. */
  private get journal(): Journal | undefined {
    return this.storage.read && this.storage.write ? this.openedJournal : undefined;
  }

  private markDirty(): number {
    this.dirtySince ??= Date.now();
    return this.dirtySince;
  }

  private recordChange(): void {
    const state = this.client ? selectCommitted(this.client.store.getState()) : this.recorded;
    if (state === this.recorded) return;
    this.recorded = state;
    if (!this.replica.record(state) || !this.storage.write) return;
    const deadline = this.markDirty() + MAX_WAIT_MS;
    this.keepInJournal();
    if (this.failureCount === 0) this.schedule(Math.min(DEBOUNCE_MS, deadline - Date.now()));
    this.publish();
  }

  private keepInJournal(): void {
    // A save to localStorage finishes even as the page closes, so it needs the journal only when it fails.
    const isSafe = this.storage.isLocal && this.failureCount === 0 && !this.operation;
    if (isSafe || this.message?.code === 'foreign-entry') return;
    this.journal?.keep(this.replica.ownChanges, this.replica.stored?.createdAt);
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.run(), Math.max(0, delay));
  }

  private run(): void {
    clearTimeout(this.timer);
    this.isAnotherRoundDue = !!this.operation;
    if (this.operation) return;
    const { read } = this.storage;
    if (!read && this.replica.isLoaded) {
      this.write();
      return;
    }
    this.attempt(
      'load',
      () => read?.(),
      (source) => this.receive(source),
    );
  }

  private receive(source: unknown): void {
    let snapshot: Snapshot | undefined;
    try {
      snapshot = this.replica.parse(source);
    } catch (error) {
      this.fail('load', error);
      return;
    }
    this.merge(snapshot);
  }

  private merge(snapshot: Snapshot | undefined): void {
    this.isBlocked = false;
    this.recordChange();
    this.journal?.settle(snapshot);
    const unsent = this.journal?.findMissing(snapshot) ?? [];
    const { state, needsRepair } = this.replica.merge(snapshot, unsent, this.recorded);
    if (needsRepair && this.storage.write) this.markDirty();
    if (state !== this.recorded) {
      this.recorded = state;
      this.client?.store.dispatch(rootActions.stateLoaded(state));
      if (this.client) this.recorded = selectCommitted(this.client.store.getState());
    }
    this.write();
  }

  private write(): void {
    const { write } = this.storage;
    const isWanted = this.isOverwriting || (this.dirtySince !== undefined && this.replica.isAhead);
    this.dirtySince = undefined;
    if (!write || !isWanted) {
      this.succeed();
      return;
    }

    let save: ReturnType<Replica['prepare']>;
    const send = (): unknown => {
      save = this.replica.prepare();
      return write(save.text);
    };
    this.attempt('save', send, () => {
      save.confirm();
      this.finishSave();
    });
  }

  private finishSave(): void {
    this.isOverwriting = false;
    this.journal?.settle(this.replica.stored);
    if (!this.storage.isLocal) {
      announceSave(this.stateKey, this.id);
      if (this.storage.read && this.stopListening && this.dirtySince === undefined)
        this.schedule(READ_BACK_MS);
    }
    this.succeed();
  }

  /** Runs a read or a write, which may throw, reject, answer at once, answer later or never answer. */
  private attempt(kind: Operation['kind'], start: () => unknown, onResult: (result: unknown) => void): void {
    const operation: Operation = { kind };
    this.operation = operation;
    const settleWith = (next: (outcome: unknown) => void) => (outcome: unknown) => {
      if (this.operation !== operation) return;
      this.endOperation();
      next(outcome);
    };
    const resolve = settleWith(onResult);
    const reject = settleWith((error) => this.fail(kind, error));

    let result: unknown;
    try {
      result = start();
    } catch (error) {
      reject(error);
      return;
    }
    if (!isPromiseLike(result)) {
      resolve(result);
      return;
    }
    operation.slowTimer = setTimeout(() => this.reportSlowness(), SLOW_MS);
    if (this.storage.isLocal) this.keepInJournal();
    this.publish();
    result.then(resolve, reject);
  }

  private endOperation(): void {
    clearTimeout(this.operation?.slowTimer);
    this.operation = undefined;
  }

  /** A read that only looks for others' changes is none of the user's concern. */
  private get isUserWaiting(): boolean {
    return !this.replica.isLoaded || this.dirtySince !== undefined || this.operation?.kind === 'save';
  }

  private reportSlowness(): void {
    if (!this.isUserWaiting) return;
    this.message = { code: this.replica.isLoaded ? 'save-slow' : 'load-slow' };
    this.publish();
  }

  private succeed(): void {
    // Changes made while a retry was due set no timer of their own.
    const hasUnscheduledChanges = this.failureCount > 0 && this.dirtySince !== undefined;
    this.failureCount = 0;
    this.message = undefined;
    if (this.isAnotherRoundDue || hasUnscheduledChanges) this.run();
    else this.publish();
  }

  private fail(kind: Operation['kind'], error: unknown): void {
    const isUnreadable = error instanceof StateError && error.code === 'unreadable';
    if (kind === 'load' && isUnreadable && this.isOverwriting) {
      this.merge(undefined);
      return;
    }

    if (kind === 'save') this.markDirty();
    const isSaving = this.replica.isLoaded && this.dirtySince !== undefined;
    const message = describeFailure(error, isSaving ? 'save-failed' : 'load-failed');
    if (kind === 'load') this.isBlocked = !this.replica.isLoaded || isUnusableCopy(message.code);
    if (!this.isUserWaiting && !this.isBlocked) {
      // The read is tried again quietly, and a new change does not wait for that.
      if (this.stopListening) this.schedule(LONGEST_RETRY_MS);
      return;
    }

    this.message = message;
    this.failureCount++;
    if (this.dirtySince !== undefined) this.keepInJournal();
    if (this.stopListening || (this.dirtySince !== undefined && this.failureCount <= RETRIES_AFTER_STOP)) {
      this.schedule(Math.min(FIRST_RETRY_MS * 2 ** (this.failureCount - 1), LONGEST_RETRY_MS));
    }
    this.publish();
  }

  private getPhase(): PersistenceStatus['phase'] {
    if (this.isBlocked) return 'blocked';
    if (!this.replica.isLoaded) return 'loading';
    if (!this.storage.write) return 'off';
    if (!this.isUserWaiting) return 'saved';
    return this.failureCount > 0 ? 'unsaved' : 'saving';
  }

  private publish(): void {
    this.client?.report({ phase: this.getPhase(), message: this.message, problems: this.replica.problems });
  }
}
