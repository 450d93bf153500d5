import { errorText } from '../../expressions/values/index.ts';
import { StateError } from '../model/error.ts';
import type { SavedState } from '../saved/format.ts';
import type { PersistenceOptions, PersistenceStatus } from './types.ts';

/** Where one key's state is kept. Either operation may return a promise. */
export interface Storage {
  read?(): unknown;
  write?(state: SavedState): unknown;
  /** It is localStorage, whose writes the browser itself announces to other tabs. */
  isLocal?: boolean;
}

export const keyOf = (options: PersistenceOptions): string => options.stateKey ?? options.adaptableId;

export function storageFor(options: PersistenceOptions): Storage {
  const { adaptableId, adaptableApi, persistState, loadState } = options;
  const stateKey = keyOf(options);
  if (persistState === undefined && !loadState && !options.controlled) {
    return {
      isLocal: true,
      read: () => localStorage.getItem(stateKey),
      write: (state) => localStorage.setItem(stateKey, JSON.stringify(state)),
    };
  }
  const context = { adaptableId, adaptableApi, stateKey };
  return {
    read: loadState && (() => loadState(context)),
    write: persistState ? (state) => persistState({ ...context, state }) : undefined,
  };
}

/** Null where there is no such thing, or where the page may not use it. Tabs then still merge when they save. */
function openChannel(key: string): BroadcastChannel | null {
  try {
    return new BroadcastChannel(`gridshell:${key}`);
  } catch {
    return null;
  }
}

/** Tells other tabs, and other shells on this page, of a save. */
export function announce(key: string, revision: string): void {
  const channel = openChannel(key);
  channel?.postMessage(revision);
  channel?.close();
}

export interface PageEvents {
  /** Someone else may have saved under the key. */
  changed(revision?: unknown): void;
  /** The page is hidden, and with `leaving` it may never run again. */
  hidden(leaving: boolean): void;
}

/** Returns a way to stop listening. */
export function watchPage(key: string, { changed, hidden }: PageEvents): () => void {
  const channel = openChannel(key);
  if (channel) channel.onmessage = (event) => changed(event.data);
  const listeners: Record<string, (event: Event) => void> = {
    storage: (event) => (event as StorageEvent).key === key && changed(),
    pagehide: () => hidden(true),
    visibilitychange: () => document.visibilityState === 'hidden' && hidden(false),
  };
  const page = typeof window === 'undefined' ? undefined : window;
  for (const [type, listener] of Object.entries(listeners)) page?.addEventListener(type, listener);
  return () => {
    channel?.close();
    for (const [type, listener] of Object.entries(listeners)) page?.removeEventListener(type, listener);
  };
}

/** The message for a failed read or write. */
export function describeFailure(
  error: unknown,
  otherwise: 'load-failed' | 'save-failed',
): NonNullable<PersistenceStatus['message']> {
  const detail = errorText(error);
  if (
    error instanceof StateError &&
    (error.code === 'unreadable' || error.code === 'newer-version' || error.code === 'too-large')
  ) {
    return { code: error.code, detail };
  }
  const name = (error as Error | null | undefined)?.name;
  if (name === 'QuotaExceededError') return { code: 'quota-exceeded', detail };
  return { code: name === 'SecurityError' ? 'storage-blocked' : otherwise, detail };
}
