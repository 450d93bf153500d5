import { useEffect, useState } from 'react';
import { errorText } from '../../../expressions/values/index.ts';
import type { Feature } from '../core/feature.ts';
import { FEATURES } from '../features/index.ts';
import { loadTreeFeature } from '../features/tree/index.ts';

let loadedForTrees: readonly Feature[] | undefined;

interface FeatureList {
  /** Undefined until their code has loaded. */
  features?: readonly Feature[];
  /** Why it did not. The next Provider that mounts tries again. */
  failure?: string;
}

/** The features of a shell. Those of a tree load first, and are not there on a server or while its markup is hydrated. */
export function useFeatures(isTree: boolean, isFromServer: boolean): FeatureList {
  const [forTrees, setForTrees] = useState<FeatureList>({
    features: isFromServer ? undefined : loadedForTrees,
  });
  const isMissing = isTree && !forTrees.features;
  useEffect(() => {
    if (!isMissing) return;
    const onLoad = (tree: Feature): void => {
      loadedForTrees ??= [...FEATURES, tree];
      setForTrees({ features: loadedForTrees });
    };
    loadTreeFeature().then(onLoad, (error: unknown) => setForTrees({ failure: errorText(error) }));
  }, [isMissing]);
  return isTree ? forTrees : { features: FEATURES };
}
