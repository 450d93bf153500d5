import type { AdaptableDataParams } from './types.ts';

const WATCHED = ['sortInfo', 'filterValue', 'filterExpression', 'groupBy', 'pivotBy'] as const;

export type Watched = (typeof WATCHED)[number];

/**
 * Returns the same request, and the set of its parts that have been read so far. `onRead` is called as the set grows.
 *
 * Two documented behaviours need these getters, because nothing else tells what a host's function does with a request.
 * Without `shouldReloadData`, the function is called again only for changes to the parts that it reads. With `lazyLoad`,
 * a reply from a function that never read the filters is refused, since its rows would pass for filtered ones.
 * Spreading or serialising the request reads every part. A host that wants no inference passes `shouldReloadData`.
 */
export function watchReads(
  request: AdaptableDataParams,
  onRead?: () => void,
): { params: AdaptableDataParams; read: ReadonlySet<Watched> } {
  const params = { ...request };
  const read = new Set<Watched>();
  for (const name of WATCHED) {
    let value: unknown = request[name];
    Object.defineProperty(params, name, {
      get() {
        if (!read.has(name)) {
          read.add(name);
          onRead?.();
        }
        return value;
      },
      set(given) {
        value = given;
      },
    });
  }
  return { params, read };
}
