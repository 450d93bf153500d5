import { share } from '../model/data.ts';
import { adopt } from '../store/history.ts';
import type { AdaptableStore } from '../store/store.ts';
import { keyOf, storageFor } from './storage.ts';
import { Sync } from './sync.ts';
import type { PersistenceOptions, PersistenceStatus } from './types.ts';

/** Loads and saves a store's state. Creating one has no effect; `start` and `stop` may alternate any number of times. */
export interface Persistence {
  /** Loads, at once if the storage is synchronous, and then saves changes. */
  start(): void;
  /** Saves what is left, and stops listening. */
  stop(): void;
  /** Takes the latest props. A new key saves the old key's state, resets the store to its defaults, and loads. */
  configure(options: PersistenceOptions): void;
  /** Saves now, without waiting for the debounce. */
  flush(): void;
  /** Tries a failed or slow load, or a failed save, again now. */
  retry(): void;
  /** Saves over a stored copy that is unreadable. Only the user should ask for this. */
  overwrite(): void;
  /** The same object until something in it changes, as `useSyncExternalStore` needs. */
  getStatus(): PersistenceStatus;
  subscribe(listener: () => void): () => void;
}

export function createPersistence(store: AdaptableStore, options: PersistenceOptions): Persistence {
  const listeners = new Set<() => void>();
  let status: PersistenceStatus = { phase: 'off', problems: [] };
  let key = keyOf(options);
  let sync: Sync | undefined;
  let isStarted = false;

  function report(next: PersistenceStatus): void {
    const previous = status;
    status = share(previous, next);
    if (status !== previous) listeners.forEach((listener) => listener());
  }

  function configure(next: PersistenceOptions): void {
    const storage = storageFor(next);
    const isOn = !!(storage.read ?? storage.write);
    const isNewKey = keyOf(next) !== key;
    key = keyOf(next);
    const isSameKind = !!sync?.storage.read === !!storage.read && sync?.storage.isLocal === storage.isLocal;
    if (sync && isOn && !isNewKey && isSameKind) {
      sync.storage = storage;
      return;
    }

    sync?.detach();
    // A host that controls the state and does not load it through us supplies the new key's state itself.
    if (isNewKey && (!next.controlled || storage.read)) {
      store.dispatch(adopt({ state: store.defaults, past: [], future: [], savepoints: [] }));
    }
    sync = isOn ? new Sync(store, key, storage, report) : undefined;
    report({ phase: isOn ? 'loading' : 'off', problems: [] });
    if (isStarted) sync?.start();
  }

  configure(options);
  return {
    configure,
    start() {
      isStarted = true;
      sync?.start();
    },
    stop() {
      isStarted = false;
      sync?.stop();
    },
    flush: () => sync?.flush(),
    retry: () => sync?.retry(),
    overwrite: () => sync?.overwrite(),
    getStatus: () => status,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
