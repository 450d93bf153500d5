import type { Feature } from '../core/feature.ts';

/** Conditional styles, formats and visuals. */
export const styledCellsFeature: Feature = {};
