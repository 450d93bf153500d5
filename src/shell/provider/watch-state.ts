import { selectCommitted, type AdaptableStore } from '../../../state/index.ts';
import type { Unsubscribe } from '../../base/index.ts';
import type { StateListener } from './types.ts';

/** Calls each of the latest listeners when its part of the committed state changes. */
export function watchState(
  store: AdaptableStore,
  getListeners: () => readonly StateListener[] | undefined,
): Unsubscribe {
  let last = selectCommitted(store.getState());
  return store.subscribe(() => {
    const before = last;
    const after = selectCommitted(store.getState());
    if (before === after) return;
    last = after;
    for (const { selector, callback, equals = Object.is } of getListeners() ?? []) {
      const value = selector(after);
      const oldValue = selector(before);
      if (!equals(value, oldValue)) callback(value, oldValue);
    }
  });
}
