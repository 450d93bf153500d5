import { createStore, get, set, type UseStore } from 'idb-keyval';
import type { LoadState, PersistState } from './types.ts';

/** Callbacks that keep the state in IndexedDB, which has far more room than localStorage. Spread them on the Provider. */
export function indexedDbPersistence(): { persistState: PersistState; loadState: LoadState } {
  return CALLBACKS;
}

let store: UseStore | undefined;

/** Opens the database on first use, which a server never reaches, and again after a failure. */
async function withStore<R>(operation: (store: UseStore) => Promise<R>): Promise<R> {
  try {
    return await operation((store ??= createStore('gridshell', 'state')));
  } catch (error) {
    store = undefined;
    throw error;
  }
}

const CALLBACKS: ReturnType<typeof indexedDbPersistence> = {
  persistState: ({ stateKey, state }) => withStore((database) => set(stateKey, state, database)),
  loadState: ({ stateKey }) => withStore((database) => get(stateKey, database)),
};
