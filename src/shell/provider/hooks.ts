import { useRef } from 'react';
import type { AdaptableState } from '../../../state/index.ts';
import { useProvided, useShellState } from '../core/hooks.ts';
import { useOnCommit } from '../core/react.ts';
import type { AdaptableApi } from '../features/index.ts';
import { useBeforePaint } from '../ui/context.tsx';
import { RuntimeContext } from './context.ts';
import type { StateListener } from './types.ts';
import { watchState } from './watch-state.ts';

/** The API of the nearest Provider. It is always the same object. */
export function useAdaptableApi(): AdaptableApi {
  return useProvided(RuntimeContext, 'useAdaptableApi()').api;
}

/**
 * The state, or the part that `selector` picks. The component renders again when that changes.
 *
 * @example
 * const viewId = useAdaptableState((state) => state.view.currentViewId);
 */
export function useAdaptableState(): AdaptableState;
export function useAdaptableState<Value>(
  selector: (state: AdaptableState) => Value,
  equals?: (a: Value, b: Value) => boolean,
): Value;
export function useAdaptableState<Value>(
  selector = (state: AdaptableState) => state as Value,
  equals?: (a: Value, b: Value) => boolean,
): Value {
  useProvided(RuntimeContext, 'useAdaptableState()');
  return useShellState(selector, equals);
}

/** Calls back when a part of the state changes, without rendering the component. */
export function useAdaptableStateSubscribe<Value>(listener: StateListener<Value>): void {
  const { reduxStore } = useProvided(RuntimeContext, 'useAdaptableStateSubscribe()');
  const latest = useRef(listener);
  useOnCommit(() => {
    latest.current = listener;
  });
  useBeforePaint(() => watchState(reduxStore, () => [latest.current]), [reduxStore]);
}

/** Returns a listener as it is, so that its callback is typed by its selector inside `onStateChangeWithSelectors`. */
export function withState<Value>(listener: StateListener<Value>): StateListener<Value> {
  return listener;
}
