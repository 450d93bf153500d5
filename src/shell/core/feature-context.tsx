import { createContext, useContext, type Context, type ReactNode } from 'react';
import type { FeatureSet } from './feature-set.ts';

/** Creates the context that a feature names in its definition, and that its components read with `useFeature`. */
export function createFeatureContext<Provided>(featureId: string): Context<Provided | null> {
  const context = createContext<Provided | null>(null);
  context.displayName = featureId;
  return context;
}

/** Returns the `api` and `services` of a feature. They stay the same for as long as the Provider is mounted. */
export function useFeature<Provided>(context: Context<Provided | null>): Provided {
  const provided = useContext(context);
  if (!provided)
    throw new Error(`This component needs an <Adaptable.Provider> with the ${context.displayName} feature.`);
  return provided;
}

/** Provides the context of each feature that has one. */
export function FeatureContexts({
  featureSet,
  children,
}: {
  featureSet: FeatureSet;
  children: ReactNode;
}): ReactNode {
  return featureSet.features.reduceRight((content, feature) => {
    if (!feature.context) return content;
    // `defineFeature` has checked that the context takes what the feature provides.
    return (
      <feature.context.Provider value={featureSet.providedBy(feature) as never}>
        {content}
      </feature.context.Provider>
    );
  }, children);
}
