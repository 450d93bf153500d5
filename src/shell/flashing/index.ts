import type { Feature } from '../core/feature.ts';

/** Flashing the cells and rows that change. */
export const flashingFeature: Feature = {};
