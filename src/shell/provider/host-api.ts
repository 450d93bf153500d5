import { isPlainObject } from '../../../expressions/values/index.ts';
import type { AdaptableStore } from '../../../state/index.ts';

/**
 * The API namespaces as the host gets them. The shell's own dialogs call the same methods to build their preview, but what
 * the host changes meanwhile is no part of it, and must outlast a cancel.
 */
export function toHostApi(namespace: object, store: AdaptableStore): object {
  function wrap(member: unknown): unknown {
    if (isPlainObject(member)) return toHostApi(member, store);
    if (typeof member !== 'function') return member;
    return (...args: unknown[]) => store.outsideDrafts(() => member.apply(namespace, args));
  }
  return Object.fromEntries(Object.entries(namespace).map(([name, member]) => [name, wrap(member)]));
}
