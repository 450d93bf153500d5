import { runSliced } from '../../base/index.ts';
import { countDistinctKeys, type DistinctKeyOptions, type KeyCount } from '../../engine/index.ts';

/** The options of `listDistinctValues`. */
export interface ListDistinctValuesOptions<T> extends DistinctKeyOptions<T> {
  /** Aborts the work, and rejects the promise. */
  signal?: AbortSignal;
}

/** Resolves with the distinct values of some rows and their counts, in ascending order, for a filter's list. The work is sliced. */
export function listDistinctValues<T>(
  rows: readonly T[],
  options: ListDistinctValuesOptions<T>,
): Promise<KeyCount[]> {
  return runSliced(countDistinctKeys(rows, options), options.signal);
}
