import type { Feature } from '../core/feature.ts';

/** Sort orders that the user lists. */
export const customSortFeature: Feature = {};
