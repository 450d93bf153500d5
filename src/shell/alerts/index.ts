import type { Feature } from '../core/feature.ts';

/** Alerts, and rules that refuse an edit. */
export const alertsFeature: Feature = {};
