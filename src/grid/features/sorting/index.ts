import { defineFeature } from '../../core/index.ts';
import { grouping } from '../grouping/index.ts';
import { menus } from '../menus/index.ts';
import { SortState } from './sort-state.ts';
import { Sorting } from './sorting.tsx';
import { SORTING_STRINGS } from './strings.ts';

export { multisort } from './multisort.ts';
export type * from './types.ts';

/** Sorts the rows, and lets the user do so from the headers. */
export const sorting = defineFeature({
  id: 'sorting',
  uses: { grouping, menus },
  strings: SORTING_STRINGS,
  source: (core, sources) => new SortState(core, sources.grouping),
  table: (core, { own, tables }) => new Sorting(core, own, tables),
});
