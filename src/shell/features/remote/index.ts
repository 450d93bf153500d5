import { defineFeature } from '../../core/feature.ts';
import { filtersFeature } from '../filters/index.ts';
import { quickSearchFeature } from '../quick-search/index.ts';
import { RemoteContext } from './context.ts';
import { RowLoader } from './loader.ts';
import { snapshotOf } from './request.ts';
import { REMOTE_STRINGS } from './strings.ts';
import { useRemoteData } from './use-remote-data.ts';

export type { AdaptableData, AdaptableDataParams, RemoteProps } from './types.ts';
export { type Snapshot, snapshotOf, batchSizeOf } from './request.ts';
export { fetchPart } from './use-remote-data.ts';
export { reducedColumn } from './names.ts';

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
      return (await import('./distinct.ts')).remoteDistinct(snapshot, columnId, options);
    });
    return { services: { rowLoader: new RowLoader(services) } };
  },
  useSourceProps: useRemoteData,
});
