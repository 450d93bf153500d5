import {
  createPersistence,
  type Persistence,
  type PersistenceOptions,
  type PersistenceStatus,
} from '../../../state/index.ts';
import { Signal, type ReadonlySignal } from '../../base/index.ts';
import { useBeforePaint } from '../ui/context.tsx';
import type { ShellRuntime } from './runtime.ts';

/** The loading and saving of one shell, with a status that components can follow. */
export interface ShellPersistence extends Persistence {
  status: ReadonlySignal<PersistenceStatus>;
}

export const BEFORE_LOAD: PersistenceStatus = { phase: 'off', problems: [] };

function getOptions({ committed: { props }, api }: ShellRuntime): PersistenceOptions {
  const { adaptableId, stateKey, persistState, loadState, serializeState, parseState, applyState } = props;
  return {
    adaptableId,
    stateKey,
    persistState,
    loadState,
    serializeState,
    parseState,
    applyState,
    adaptableApi: api,
    controlled: props.state !== undefined,
  };
}

export function createShellPersistence(runtime: ShellRuntime): ShellPersistence {
  const status = new Signal(BEFORE_LOAD);
  return { ...createPersistence(runtime.reduxStore, getOptions(runtime), status.set), status };
}

/**
 * Reads localStorage before the first render, so that no rows are sorted or fetched for a view that the user has left.
 * The host's callbacks may have effects, so a load that calls any of them waits until the render commits.
 */
export function loadAhead(runtime: ShellRuntime, persistence: Persistence): void {
  const { loadState, persistState, parseState, applyState, controlled } = getOptions(runtime);
  if (loadState || parseState || applyState || persistState !== undefined || controlled) return;
  persistence.start();
  persistence.stop();
}

/** Loads and saves for as long as the Provider is mounted. */
export function usePersistence(runtime: ShellRuntime, persistence: Persistence): void {
  useBeforePaint(() => persistence.configure(getOptions(runtime)));
  useBeforePaint(() => {
    persistence.start();
    return () => persistence.stop();
  }, [persistence]);
}
