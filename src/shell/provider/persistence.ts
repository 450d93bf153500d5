import { createPersistence, type Persistence, type PersistenceOptions } from '../../../state/index.ts';
import { useBeforePaint } from '../core/context.ts';
import type { Shell } from '../core/shell.ts';

function optionsOf({ props, api }: Shell): PersistenceOptions {
  const { adaptableId, stateKey, persistState, loadState, state } = props;
  return {
    adaptableId,
    stateKey,
    persistState,
    loadState,
    adaptableApi: api,
    controlled: state !== undefined,
  };
}

/** For `shell.local`. */
export const persistenceOf = (shell: Shell): Persistence => createPersistence(shell.store, optionsOf(shell));

/** Reads localStorage before the first render, so that no rows are sorted or fetched for a view that the user has left. */
export function loadAhead(shell: Shell): void {
  const { loadState, persistState, controlled } = optionsOf(shell);
  if (loadState || persistState !== undefined || controlled) return;
  const persistence = shell.local(persistenceOf);
  persistence.start();
  persistence.stop();
}

export function usePersistence(shell: Shell): void {
  const persistence = shell.local(persistenceOf);
  useBeforePaint(() => persistence.configure(optionsOf(shell)));
  useBeforePaint(() => {
    persistence.start();
    return () => persistence.stop();
  }, [persistence]);
}
