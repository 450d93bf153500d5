import { defineFeature } from '../../core/index.ts';
import { navigation } from '../navigation/index.ts';
import { Details } from './details.tsx';
import { DETAILS_STRINGS } from './strings.ts';

export { RowDetailState } from './row-detail-state.ts';
export { useMasterRowInfo } from './RowDetail.tsx';
export type * from './types.ts';

/** What opens below a row. */
export const details = defineFeature({
  id: 'details',
  uses: { navigation },
  strings: DETAILS_STRINGS,
  table: (core, { tables }) => new Details(core, tables),
});
