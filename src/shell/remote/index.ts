import type { Feature } from '../core/feature.ts';

/** Rows that a function or a server supplies. */
export const remoteFeature: Feature = {};
