import { defineFeature } from '../../core/index.ts';
import { RowHeights } from './row-heights.ts';

export type * from './types.ts';

/** Rows whose height the host gives one by one, and rows that fit their wrapped text. */
export const rowHeights = defineFeature({
  id: 'row-heights',
  table: (core) => new RowHeights(core),
});
