import { defineFeature } from '../../core/index.ts';
import { editing } from '../editing/index.ts';
import { grandTotal } from '../grouping/index.ts';
import { navigation } from '../navigation/index.ts';
import { rowSpans } from '../row-spans/index.ts';
import { PinnedRows } from './pinned-rows.ts';

export type * from './types.ts';

/** Copies of rows at the top or the bottom. It comes after the features whose marks only one of the twins may have. */
export const pinnedRows = defineFeature({
  id: 'pinned-rows',
  uses: { editing, grandTotal, navigation, rowSpans },
  table: (core, { tables }) => new PinnedRows(core, tables.navigation),
});
