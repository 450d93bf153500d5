import type { Feature } from '../core/feature.ts';

/** Finding text in the cells. */
export const quickSearchFeature: Feature = {};
