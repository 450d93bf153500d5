import type { Feature } from '../core/feature.ts';

/** Exporting rows to files. */
export const exportFeature: Feature = {};
