import { createStore, get, set, type UseStore } from 'idb-keyval';
import type { LoadState, PersistState } from './types.ts';

/** The open connection. It opens on first use, which a server never reaches. */
let connection: UseStore | undefined;

/** A connection that closes when the host upgrades or deletes the database, which it would otherwise block for good. */
function connect(): UseStore {
  const withObjectStore = createStore('gridshell', 'state');
  const yielding: UseStore = (mode, callback) =>
    withObjectStore(mode, (objectStore) => {
      const database = objectStore.transaction.db;
      database.onversionchange = () => {
        database.close();
        if (connection === yielding) connection = undefined;
      };
      return callback(objectStore);
    });
  return yielding;
}

async function withConnection<Result>(operation: (store: UseStore) => Promise<Result>): Promise<Result> {
  try {
    connection ??= connect();
    return await operation(connection);
  } catch (error) {
    connection = undefined;
    throw error;
  }
}

const persistState: PersistState = ({ stateKey, state }) =>
  withConnection((store) => set(stateKey, state, store));

const loadState: LoadState = ({ stateKey }) => withConnection((store) => get(stateKey, store));

const CALLBACKS = { persistState, loadState };

/** Callbacks that keep the state in IndexedDB, which has far more room than localStorage. Spread them on the Provider. */
export function indexedDbPersistence(): { persistState: PersistState; loadState: LoadState } {
  return CALLBACKS;
}
