import type { Query } from '../../../engine/index.ts';
import type { GroupSummary } from '../../listing/types.ts';

/**
 * What to make of a data source's rows. Its `filters` apply on top of the source's own. They would change the figures that
 * the source's group filters judge, so with any of them those are left out.
 */
export type WatchedQuery<T> = Pick<Query<T>, 'filters' | 'groupBy' | 'pivotBy' | 'aggregates'>;

/** The options of a watcher's reads. */
export interface WatchOptions {
  /** The most groups or rows to give. */
  limit: number;
  /** Makes the promise reject. */
  signal?: AbortSignal;
}

/** Some of the rows that pass the filters. */
export interface RowSample<T> {
  /** They are evenly spaced in the source order. */
  rows: T[];
  /** The number of rows that pass. */
  count: number;
}

/**
 * Runs a second query over the local rows that pass a data source's filters, and leaves the grid as it is. It works in
 * slices, and a read with the same query as the one before costs only what has changed. Make one read at a time.
 */
export interface RowWatcher<T> {
  /** Gives the groups of the query's one level. Their totals can be read until the next read begins. */
  summarize(query: WatchedQuery<T>, options: WatchOptions): Promise<GroupSummary>;
  /** Gives the rows that pass these filters too, or past the limit a sample of them. */
  sample(filters: WatchedQuery<T>['filters'], options: WatchOptions): Promise<RowSample<T>>;
  /** Stops watching, and frees the watcher's memory. */
  close(): void;
}

export interface WatchingApi<T> {
  /**
   * Starts to watch the rows, for a chart or another summary. `onChange` is called when the rows or the filters change.
   * Under `lazyLoad` it is also called for `revalidate`, and the watcher's reads reject, as they do for a tree.
   */
  watchRows(onChange?: () => void): Promise<RowWatcher<T>>;
}

declare module '../../core/types/extensions.ts' {
  interface SourceApiExtension<T> extends WatchingApi<T> {}
}
