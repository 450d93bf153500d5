import { useReducer } from 'react';
import type { AdaptableStore, AdaptableUserState } from '../../../state/index.ts';
import { useBeforePaint } from '../ui/context.tsx';

/**
 * Lets a host hold the state. Each change causes a render, in one batch with the host's own update. The store then takes
 * the host's `state`, which accepts, alters or refuses the change.
 */
export function useControlledState(store: AdaptableStore, state: AdaptableUserState | undefined): void {
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const isControlled = state !== undefined;
  useBeforePaint(() => (isControlled ? store.onChange(rerender) : undefined), [store, isControlled]);
  useBeforePaint(() => {
    if (isControlled) store.control(state);
  });
}
