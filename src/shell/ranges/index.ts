import type { Feature } from '../core/feature.ts';

/** The summary and the bulk edits of selected cells. */
export const rangesFeature: Feature = {};
