import { useSyncExternalStore } from 'react';

/** A value that is not part of the saved state, and that components can follow. */
export class Signal<V> {
  private value: V;
  private readonly listeners = new Set<() => void>();

  constructor(value: V) {
    this.value = value;
  }

  readonly get = (): V => this.value;

  readonly set = (value: V): void => {
    if (Object.is(value, this.value)) return;
    this.value = value;
    for (const listener of this.listeners) listener();
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };
}

export function useSignal<V>(signal: Signal<V>): V {
  return useSyncExternalStore(signal.subscribe, signal.get, signal.get);
}
