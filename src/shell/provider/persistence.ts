import { createPersistence, type Persistence, type PersistenceOptions } from '../../../state/index.ts';
import { useBeforePaint } from '../ui/context.tsx';
import { ShellRuntime } from './runtime.ts';

function optionsOf({ committed, api }: ShellRuntime): PersistenceOptions {
  const { adaptableId, stateKey, persistState, loadState, state } = committed.props;
  return {
    adaptableId,
    stateKey,
    persistState,
    loadState,
    adaptableApi: api,
    controlled: state !== undefined,
  };
}

export function createShellPersistence(runtime: ShellRuntime): Persistence {
  return createPersistence(runtime.reduxStore, optionsOf(runtime));
}

/** Reads localStorage before the first render, so that no rows are sorted or fetched for a view that the user has left. */
export function loadAhead(runtime: ShellRuntime, persistence: Persistence): void {
  const { loadState, persistState, controlled } = optionsOf(runtime);
  if (loadState || persistState !== undefined || controlled) return;
  persistence.start();
  persistence.stop();
}

/** Loads and saves for as long as the Provider is mounted. */
export function usePersistence(runtime: ShellRuntime, persistence: Persistence): void {
  useBeforePaint(() => persistence.configure(optionsOf(runtime)));
  useBeforePaint(() => {
    persistence.start();
    return () => persistence.stop();
  }, [persistence]);
}
