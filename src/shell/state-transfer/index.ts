import type { Feature } from '../core/feature.ts';

/** Exporting, importing and resetting views and state. */
export const stateTransferFeature: Feature = {};
