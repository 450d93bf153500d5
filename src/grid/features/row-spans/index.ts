import { defineFeature } from '../../core/index.ts';
import { editing } from '../editing/index.ts';
import { RowSpans } from './row-spans.ts';

export type * from './types.ts';

/** Cells that cover several rows. A covered cell shows while it is edited, so editing has to decorate it first. */
export const rowSpans = defineFeature({
  id: 'row-spans',
  uses: { editing },
  table: (core) => new RowSpans(core),
});
