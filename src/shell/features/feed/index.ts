import { defineFeature } from '../../core/feature.ts';
import { useProps } from '../../core/hooks.ts';
import type { SourceProps } from '../../core/services/grid-types.ts';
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
    const api: FeedApis = { dataApi: createDataApi(services) };
    return { api };
  },
  useSourceProps: useBatching,
});
