import { share } from '../data/index.ts';
import { rootActions, type AdaptableStore } from '../store/index.ts';
import { createStorage, getStateKey, type Storage } from './storage.ts';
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
  /** The same object until something in it changes. */
  getStatus(): PersistenceStatus;
}

function isSameKind(a: Storage, b: Storage): boolean {
  return !!a.read === !!b.read && a.isLocal === b.isLocal;
}

/** `onStatus` is called with each new status after the first. */
export function createPersistence(
  store: AdaptableStore,
  initialOptions: PersistenceOptions,
  onStatus?: (status: PersistenceStatus) => void,
): Persistence {
  let status: PersistenceStatus | undefined;
  let stateKey = getStateKey(initialOptions);
  let sync: Sync | undefined;
  let isStarted = false;

  function report(next: PersistenceStatus): void {
    const previous = status;
    status = share(previous, next);
    if (previous && status !== previous) onStatus?.(status);
  }

  function configure(options: PersistenceOptions): void {
    const storage = createStorage(options);
    const isOn = !!storage.read || !!storage.write;
    const isNewKey = getStateKey(options) !== stateKey;
    stateKey = getStateKey(options);
    if (sync && isOn && !isNewKey && isSameKind(sync.storage, storage)) {
      sync.storage = storage;
      return;
    }

    sync?.detach();
    // A host that controls the state and does not load it through us supplies the new key's state itself.
    if (isNewKey && (!options.controlled || storage.read)) {
      store.dispatch(rootActions.stateKeyChanged(store.defaults));
    }
    sync = isOn ? new Sync({ store, report }, stateKey, storage) : undefined;
    report({ phase: isOn ? 'loading' : 'off', problems: [] });
    if (isStarted) sync?.start();
  }

  configure(initialOptions);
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
    getStatus: () => status ?? { phase: 'off', problems: [] },
  };
}
