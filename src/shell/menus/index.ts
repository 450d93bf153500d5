import type { Feature } from '../core/feature.ts';

/** The items of the column and context menus. */
export const menusFeature: Feature = {};
