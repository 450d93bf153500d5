import type { Feature } from '../core/feature.ts';

/** Adding, updating and removing rows. */
export const feedFeature: Feature = {};
