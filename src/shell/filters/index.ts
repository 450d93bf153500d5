import type { Feature } from '../core/feature.ts';

/** Column filters, the grid filter and their chips. */
export const filtersFeature: Feature = {};
