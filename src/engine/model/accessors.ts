import type { Accessor } from './query.ts';

/** Turns an accessor into a function. */
export function toReader<T>(accessor: Accessor<T>): (data: T) => unknown {
  if (typeof accessor === 'function') return accessor;
  return (data) => (data as Record<string, unknown> | null)?.[accessor];
}

/** Returns a reader of primary keys. A key whose getter throws is missing. */
export function toKeyReader<T>(primaryKey: Accessor<T>): (data: T) => unknown {
  const read = toReader(primaryKey);
  return (data) => {
    try {
      return read(data);
    } catch {
      return undefined;
    }
  };
}
