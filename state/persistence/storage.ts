import { isRecord, StateError, valueAt } from '../data/index.ts';
import { SECTION_NAMES } from '../model/index.ts';
import { readDocument, type SavedState } from '../saved/index.ts';
import type { LoadStateContext, PersistenceOptions } from './types.ts';

/** Where one key's state is kept. Either operation may return a promise. */
export interface Storage {
  read?(): unknown;
  write?(json: string): unknown;
  /** It is localStorage, whose writes the browser itself announces to other tabs. */
  isLocal: boolean;
}

export function getStateKey(options: PersistenceOptions): string {
  return options.stateKey ?? options.adaptableId;
}

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Like `then`, but a value that is there already is passed on at once, so that a synchronous store stays synchronous. */
function andThen(value: unknown, next: (value: unknown) => unknown): unknown {
  return isPromiseLike(value) ? value.then(next) : next(value);
}

/** Whether a storage has answered that it holds nothing. */
export function isEmpty(stored: unknown): boolean {
  return stored === null || stored === undefined || stored === '';
}

/** How each save of ours begins. Text that begins so and is no JSON is a damaged save, not the host's. */
const OWN_BEGINNING = new RegExp(`^\\{"(${SECTION_NAMES.join('|')})":`);

function looksLikeState(stored: unknown): boolean {
  let document = stored;
  if (typeof stored === 'string') {
    try {
      document = JSON.parse(stored);
    } catch {
      return OWN_BEGINNING.test(stored);
    }
  }
  const isSave = typeof valueAt(document, 'version') === 'number' && isRecord(valueAt(document, 'defaults'));
  return isSave || Array.isArray(valueAt(document, 'view', 'views'));
}

/** The host shares localStorage with us, and may keep something of its own under the same name. */
function refuseForeignEntry(stored: unknown, stateKey: string): unknown {
  if (isEmpty(stored) || looksLikeState(stored)) return stored;
  throw new StateError(
    'foreign-entry',
    `The entry "${stateKey}" in localStorage is not a saved state. Give the grid another stateKey.`,
  );
}

/** The storage that the Provider's props describe, with the host's `serializeState`, `parseState` and `applyState` around it. */
export function createStorage(options: PersistenceOptions): Storage {
  const { adaptableId, adaptableApi, persistState, loadState, serializeState, parseState, applyState } =
    options;
  const stateKey = getStateKey(options);
  const context: LoadStateContext = { adaptableId, adaptableApi, stateKey };
  const isLocal = persistState === undefined && !loadState && !options.controlled;

  function parse(stored: unknown): unknown {
    return parseState && !isEmpty(stored) ? parseState({ ...context, state: stored }) : stored;
  }

  function apply(parsed: unknown): unknown {
    if (isLocal) refuseForeignEntry(parsed, stateKey);
    if (!applyState || isEmpty(parsed)) return parsed;
    const state = readDocument(parsed) as Partial<SavedState>;
    return andThen(applyState({ ...context, state }), (applied) => applied ?? state);
  }

  function read(): unknown {
    const stored = isLocal ? localStorage.getItem(stateKey) : loadState?.(context);
    return andThen(andThen(stored, parse), apply);
  }

  function store(state: unknown): unknown {
    if (state === undefined) throw new Error('serializeState must return what is to be stored.');
    if (persistState) return persistState({ ...context, state: state as SavedState });
    return localStorage.setItem(stateKey, typeof state === 'string' ? state : JSON.stringify(state));
  }

  function write(json: string): unknown {
    if (serializeState) return andThen(serializeState({ ...context, state: JSON.parse(json) }), store);
    return store(isLocal ? json : JSON.parse(json));
  }

  return {
    isLocal,
    read: isLocal || loadState ? read : undefined,
    write: isLocal || persistState ? write : undefined,
  };
}
