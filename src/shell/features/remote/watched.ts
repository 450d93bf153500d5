import type { AdaptableDataParams } from './types.ts';

const WATCHED = ['sortInfo', 'filterValue', 'filterExpression', 'groupBy', 'pivotBy'] as const;

export type Watched = (typeof WATCHED)[number];

/** The same request, and the set of its parts that have been read so far. `onRead` is called as the set grows. */
export function watched(
  request: AdaptableDataParams,
  onRead?: () => void,
): { params: AdaptableDataParams; read: ReadonlySet<Watched> } {
  const params = { ...request };
  const read = new Set<Watched>();
  for (const name of WATCHED) {
    let value: unknown = request[name];
    Object.defineProperty(params, name, {
      get() {
        if (read.size < read.add(name).size) onRead?.();
        return value;
      },
      set(given) {
        value = given;
      },
    });
  }
  return { params, read };
}
