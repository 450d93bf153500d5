import { Emitter } from '../../../base/index.ts';
import { defineFeature } from '../../core/feature.ts';
import { useProps } from '../../core/hooks.ts';
import type { RowData, SourceProps } from '../../core/services/grid-types.ts';
import { createDataApi } from './api.ts';
import { FEED_STRINGS } from './strings.ts';
import type { FeedApis, FeedProps } from './types.ts';

export type { DataApi, FeedProps } from './types.ts';

/** Nobody reads a number that changes more than twenty times a second, and each batch costs a render. */
const DEFAULT_BATCH_MS = 50;

function useBatching(props: SourceProps): SourceProps {
  const { batchOperationDelay } = useProps<FeedProps>();
  return { ...props, batchOperationDelay: batchOperationDelay ?? DEFAULT_BATCH_MS };
}

/** Adding, updating and removing rows. */
export const feedFeature = defineFeature({
  id: 'feed',
  uses: ['dataSource', 'refresher'],
  strings: FEED_STRINGS,
  create(services) {
    /** Emits the rows that the host passes to `setRows`. */
    const rowReplacements = new Emitter<[rows: readonly RowData[]]>();
    const api: FeedApis = { dataApi: createDataApi(services, rowReplacements) };
    return { api, services: { rowReplacements } };
  },
  useSourceProps: useBatching,
});
