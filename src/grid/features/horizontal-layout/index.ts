import { defineFeature } from '../../core/index.ts';
import { Pages } from './pages.ts';

export type * from './types.ts';

/** Continues the rows that do not fit the height in further sets of all columns. */
export const horizontalLayout = defineFeature({
  id: 'horizontal-layout',
  table: (core) => new Pages(core),
});
