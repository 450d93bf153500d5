import type { Feature } from '../../core/feature.ts';

/** The feature of a shell that has a `nodesKey`. It brings the engine of trees, so it is in no list, and loads on demand. */
export async function loadTreeFeature(): Promise<Feature> {
  return (await import('./feature.ts')).treeFeature;
}
