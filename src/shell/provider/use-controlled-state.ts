import { useReducer } from 'react';
import type { AdaptableStore, AdaptableUserState } from '../../../state/index.ts';
import { useDerived } from '../core/react.ts';
import { useBeforePaint } from '../ui/context.tsx';
import type { AdaptableProps } from './types.ts';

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

/** The props that the Provider alone acts on. Hosts write most of them anew in each render. */
const OWN_PROPS = new Set(['state', 'children', 'onStateChange', 'onStateChangeWithSelectors', 'onReady']);

function bringsOnlyState(before: AdaptableProps, after: AdaptableProps): boolean {
  if (!before.state || !after.state || before.state === after.state) return false;
  const names = Object.keys({ ...before, ...after }) as (keyof AdaptableProps)[];
  return names.every((name) => OWN_PROPS.has(name) || Object.is(before[name], after[name]));
}

/**
 * Returns the props for components to read. They stay the same object through a render that brings only a new `state`.
 * That reaches the components through the store a moment later, so drawing the old view again first would be wasted.
 */
export function useSharedProps(props: AdaptableProps): AdaptableProps {
  return useDerived<{ given: AdaptableProps; shared: AdaptableProps }>([props], (last) => ({
    given: props,
    shared: last && bringsOnlyState(last.given, props) ? last.shared : props,
  })).shared;
}
