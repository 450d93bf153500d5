import { defineFeature } from '../../core/feature.ts';
import { filtersFeature } from '../filters/index.ts';
import { quickSearchFeature } from '../quick-search/index.ts';
import { RemoteContext } from './context.ts';
import { RowLoader } from './row-loader.ts';
import { snapshotOf } from './snapshot.ts';
import { REMOTE_STRINGS } from './strings.ts';
import { useRemoteData } from './use-remote-data.ts';

export { REMOTE_LAZY_STRINGS } from './lazy-strings.ts';
export type { AdaptableData, AdaptableDataParams, RemoteProps } from './types.ts';
export {
  asPlainRows,
  batchSizeOf,
  snapshotOf,
  withoutFilters,
  type Snapshot,
  type SnapshotServices,
} from './snapshot.ts';
export { RemoteContext } from './context.ts';
export { fetchPart } from './use-remote-data.ts';
export { shapeOf } from './shape.ts';
export { withValueLists } from './value-lists.ts';
export { reducedColumn } from './column-names.ts';

/** Rows that a function or a server supplies. */
export const remoteFeature = defineFeature({
  id: 'remote',
  uses: ['store', 'columnModel', 'i18n', 'host'],
  requires: [filtersFeature, quickSearchFeature],
  strings: REMOTE_STRINGS,
  context: RemoteContext,
  create(services) {
    services.valueSource.fill(async (columnId, options) => {
      const snapshot = snapshotOf(services, columnId);
      return (await import('./summaries.ts')).fetchValues(snapshot, columnId, options);
    });
    /** Asks the server for a column's least and greatest numbers. */
    async function fetchRange(
      columnId: string,
      signal: AbortSignal,
    ): Promise<{ min: number; max: number } | undefined> {
      const snapshot = snapshotOf(services);
      return (await import('./summaries.ts')).fetchRange(snapshot, columnId, signal);
    }
    return { services: { rowLoader: new RowLoader(services), fetchRange } };
  },
  useSourceProps: useRemoteData,
});
