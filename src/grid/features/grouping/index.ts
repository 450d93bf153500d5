import { defineFeature } from '../../core/index.ts';
import { navigation } from '../navigation/index.ts';
import { rowSelection } from '../row-selection/index.ts';
import { GrandTotal } from './grand-total.ts';
import { GroupState } from './group-state.ts';
import { Grouping } from './grouping.tsx';
import { StickyGroups } from './sticky-groups.ts';
import { GROUPING_STRINGS } from './strings.ts';

export { GroupRowsState } from './group-rows-state.ts';
export type { GroupState } from './group-state.ts';
export type { Grouping } from './grouping.tsx';
export { toLevel } from './levels.ts';
export type * from './types.ts';

/** Groups and aggregates the rows, and generates the columns that show the groups' keys. */
export const grouping = defineFeature({
  id: 'grouping',
  uses: { navigation, rowSelection },
  strings: GROUPING_STRINGS,
  source: (core) => new GroupState(core),
  table: (core, { own, sources, tables }) =>
    new Grouping(core, own, { navigation: tables.navigation, rowSelection: sources.rowSelection }),
});

/** Keeps the groups or tree nodes above the top row in view. */
export const stickyGroups = defineFeature({
  id: 'sticky-groups',
  table: (core) => new StickyGroups(core),
});

/** Pins a row with the aggregates of all rows. */
export const grandTotal = defineFeature({
  id: 'grand-total',
  requires: { grouping },
  table: (core, { sources }) => new GrandTotal(core, sources.grouping),
});
