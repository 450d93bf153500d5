import type { AdaptableStore } from '../../../state/index.ts';

/**
 * The API namespaces as the host gets them. The shell's own dialogs call the same methods to build their preview, but what
 * the host changes meanwhile is no part of it, and must outlast a cancel.
 */
export function toHostApi(namespaces: object, store: AdaptableStore): object {
  function wrapNamespace(namespace: Record<string, unknown>): object {
    const members = Object.entries(namespace).map(([name, member]) => {
      if (typeof member !== 'function') return [name, member];
      return [name, (...args: unknown[]) => store.outsideDrafts(() => member.apply(namespace, args))];
    });
    return Object.fromEntries(members);
  }
  return Object.fromEntries(
    Object.entries(namespaces).map(([name, methods]) => [name, wrapNamespace(methods)]),
  );
}
