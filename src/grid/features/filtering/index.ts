import { defineFeature } from '../../core/index.ts';
import { menus } from '../menus/index.ts';
import { navigation } from '../navigation/index.ts';
import { FilterState } from './filter-state.ts';
import { Filtering } from './filtering.tsx';
import { FILTERING_STRINGS } from './strings.ts';

export { NumberFilterEditor, StringFilterEditor, useInfiniteColumnFilterEditor } from './editors.tsx';
export { defaultFilterTypes } from './filter-types.ts';
export type { Filtering } from './filtering.tsx';
export type * from './types.ts';

/** Filters the rows, and puts an editor in each header. */
export const filtering = defineFeature({
  id: 'filtering',
  uses: { menus, navigation },
  strings: FILTERING_STRINGS,
  source: (core) => new FilterState(core),
  table: (core, { own, tables }) => new Filtering(core, own, tables),
});
