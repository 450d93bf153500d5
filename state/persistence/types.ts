import type { AdaptableUserState } from '../model/index.ts';
import type { SavedState } from '../saved/index.ts';
import type { StateProblem } from '../schema/index.ts';

/** Says whose state is wanted. */
export interface LoadStateContext<Api = any> {
  /** The Provider's `adaptableId`. */
  adaptableId: string;
  /** The name under which the state is kept. */
  stateKey: string;
  /** The API of the shell. */
  adaptableApi: Api;
}

/** Says whose state this is, and holds it. */
export interface PersistStateContext<Api = any, State = SavedState> extends LoadStateContext<Api> {
  /** Plain JSON, or what `serializeState` made of it. Store it as it is. */
  state: State;
}

/** What was stored, as an object or as JSON text. Null or undefined means that nothing was. */
export type StoredState = SavedState | Partial<AdaptableUserState> | string | null | undefined;

/** Fetches the stored state. It runs at the start, and before and after each save. Throw or reject to report a failure. */
export type LoadState<Api = any> = (context: LoadStateContext<Api>) => StoredState | PromiseLike<StoredState>;

/**
 * Stores the state. Return the promise of an asynchronous write, so that saves stay in order and failures are retried.
 * Beside a `serializeState`, give `any` as `State`.
 */
export type PersistState<Api = any, State = SavedState> = (
  context: PersistStateContext<Api, State>,
) => unknown;

/** Turns a save into what is stored, such as compressed text. It may return a promise, and works with localStorage too. An error is reported as a failed save. */
export type SerializeState<Api = any> = (context: PersistStateContext<Api>) => unknown;

/** The reverse of `serializeState`. Its `state` is what was stored; it runs on each read that finds something. An error is reported as a failed load. */
export type ParseState<Api = any> = (
  context: PersistStateContext<Api, any>,
) => StoredState | PromiseLike<StoredState>;

/**
 * Has the last word on a state that was loaded and parsed, before it is merged with the defaults. It may change `state`,
 * which is a copy, or return another. It is not called when nothing was stored.
 */
export type ApplyState<Api = any> = (
  context: PersistStateContext<Api, Partial<SavedState>>,
) => StoredState | void | PromiseLike<StoredState | void>;

/** The props of `Adaptable.Provider` that say where the state is kept. */
export interface PersistenceProps<Api = any> {
  /** The name under which the state is saved. A new key finishes the old one's save, returns to the defaults, and loads. @default `adaptableId` */
  stateKey?: string;
  /** Stores the state. `false` saves nothing. @default localStorage, unless `loadState` or `state` is given */
  persistState?: PersistState<Api> | false;
  /** Fetches the stored state. @default localStorage, unless `persistState` or `state` is given */
  loadState?: LoadState<Api>;
  /** Runs before `persistState`, and makes what it stores. @default the state as plain JSON */
  serializeState?: SerializeState<Api>;
  /** Runs after `loadState`, and reverses `serializeState`. @default reading JSON */
  parseState?: ParseState<Api>;
  /** Runs after `parseState`, and may change the state that was read. */
  applyState?: ApplyState<Api>;
}

export interface PersistenceOptions extends PersistenceProps {
  adaptableId: string;
  /** Handed to the callbacks. */
  adaptableApi?: unknown;
  /** The host owns the state, and so its storage, unless it passes callbacks. */
  controlled?: boolean;
}

/** What went wrong with loading or saving. */
export type PersistenceCode =
  | 'load-slow'
  | 'load-failed'
  | 'save-slow'
  | 'save-failed'
  | 'quota-exceeded'
  | 'storage-blocked'
  | 'unreadable'
  | 'foreign-entry'
  | 'newer-version'
  | 'too-large';

export interface PersistenceMessage {
  code: PersistenceCode;
  /** The cause, in the words of whatever failed. */
  detail?: string;
}

export interface PersistenceStatus {
  /** `blocked` means that nothing is written until a load succeeds. `unsaved` means that a save failed. */
  phase: 'off' | 'loading' | 'saved' | 'saving' | 'unsaved' | 'blocked';
  /** What to tell the user. */
  message?: PersistenceMessage;
  /** Stored entries that are not valid. They are skipped, and kept in storage. */
  problems: readonly StateProblem[];
}
