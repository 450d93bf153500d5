import type { SavedState } from '../saved/format.ts';
import type { AdaptableUserState, StateProblem } from '../types/index.ts';

/** Says whose state is wanted. */
export interface LoadStateContext<Api = any> {
  adaptableId: string;
  stateKey: string;
  adaptableApi: Api;
}

export interface PersistStateContext<Api = any> extends LoadStateContext<Api> {
  /** Plain JSON. Store it as it is. */
  state: SavedState;
}

/** What was stored, as an object or as JSON text. Null or undefined means that nothing was. */
export type StoredState = SavedState | Partial<AdaptableUserState> | string | null | undefined;

/** Fetches the stored state. It runs at the start and again before each save. Throw or reject to report a failure. */
export type LoadState<Api = any> = (context: LoadStateContext<Api>) => StoredState | PromiseLike<StoredState>;

/** Stores the state. Return the promise of an asynchronous write, so that saves stay in order and failures are retried. */
export type PersistState<Api = any> = (context: PersistStateContext<Api>) => unknown;

export interface PersistenceOptions {
  adaptableId: string;
  /** Defaults to `adaptableId`. */
  stateKey?: string;
  /** Handed to the callbacks. */
  adaptableApi?: unknown;
  /** With neither callback the store is localStorage. With one alone, the other half does not happen. */
  persistState?: PersistState | false;
  loadState?: LoadState;
  /** The host owns the state, and so its storage, unless it passes callbacks. */
  controlled?: boolean;
}

export type PersistenceCode =
  | 'load-slow'
  | 'load-failed'
  | 'save-slow'
  | 'save-failed'
  | 'quota-exceeded'
  | 'storage-blocked'
  | 'unreadable'
  | 'newer-version'
  | 'too-large';

export interface PersistenceStatus {
  /** `blocked` means that nothing is written until a load succeeds. `unsaved` means that a save failed. */
  phase: 'off' | 'loading' | 'saved' | 'saving' | 'unsaved' | 'blocked';
  /** What to tell the user. `detail` is the cause, in the words of whatever failed. */
  message?: { code: PersistenceCode; detail?: string };
  /** Stored entries that are not valid. They are skipped, and kept in storage. */
  problems: readonly StateProblem[];
}
