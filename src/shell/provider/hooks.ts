import { useRef } from 'react';
import { selectCommitted, type AdaptableState } from '../../../state/index.ts';
import { useBeforePaint, useShell, useShellState } from '../core/context.ts';
import type { Shell } from '../core/shell.ts';
import type { StateListener } from '../core/types.ts';
import type { AdaptableApi } from '../types.ts';

/** The API of the nearest Provider. It is always the same object. */
export function useAdaptableApi(): AdaptableApi {
  return useShell('useAdaptableApi()').api;
}

/** The state, or the part that `selector` picks. The component renders again when that changes. */
export function useAdaptableState(): AdaptableState;
export function useAdaptableState<Value>(
  selector: (state: AdaptableState) => Value,
  equals?: (a: Value, b: Value) => boolean,
): Value;
export function useAdaptableState(
  selector = (state: AdaptableState): unknown => state,
  equals?: (a: any, b: any) => boolean,
): unknown {
  useShell('useAdaptableState()');
  return useShellState(selector, equals);
}

/** Tells each of the latest `listeners` when its part of the committed state changes. Gives a way to stop. */
export function watchState(
  { store }: Shell,
  listeners: () => readonly StateListener[] | undefined,
): () => void {
  let last = selectCommitted(store.getState());
  return store.subscribe(() => {
    const [before, after] = [last, selectCommitted(store.getState())];
    if (before === after) return;
    last = after;
    for (const { selector, callback, equals = Object.is } of listeners() ?? []) {
      const [value, oldValue] = [selector(after), selector(before)];
      if (!equals(value, oldValue)) callback(value, oldValue);
    }
  });
}

/** Calls back when a part of the state changes, without rendering the component. */
export function useAdaptableStateSubscribe<Value>(listener: StateListener<Value>): void {
  const shell = useShell('useAdaptableStateSubscribe()');
  const latest = useRef(listener);
  useBeforePaint(() => void (latest.current = listener));
  useBeforePaint(() => watchState(shell, () => [latest.current]), [shell]);
}

/** Gives a listener back as it is, so that its callback is typed by its selector inside `onStateChangeWithSelectors`. */
export function withState<Value>(listener: StateListener<Value>): StateListener<Value> {
  return listener;
}
