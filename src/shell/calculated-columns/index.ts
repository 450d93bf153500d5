import type { Feature } from '../core/feature.ts';

/** Calculated columns and named queries. */
export const calculatedColumnsFeature: Feature = {};
