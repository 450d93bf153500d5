import type { AdaptableStore } from '../../../state/index.ts';
import type { Unsubscribe } from '../../base/index.ts';
import type { StateListener } from './types.ts';

/** Calls each of the latest listeners when its part of the committed state changes. */
export function watchState(
  store: AdaptableStore,
  getListeners: () => readonly StateListener[] | undefined,
): Unsubscribe {
  return store.onCommit(({ before, after }) => {
    for (const { selector, callback, equals = Object.is } of getListeners() ?? []) {
      const value = selector(after);
      const oldValue = selector(before);
      if (!equals(value, oldValue)) callback(value, oldValue);
    }
  });
}
