import { defineFeature } from '../../core/index.ts';
import { DisabledRows } from './disabled-rows.ts';

export type { DisabledRows } from './disabled-rows.ts';
export { RowDisabledState } from './row-disabled-state.ts';
export type * from './types.ts';

/** Rows that ignore clicks, selection, editing and the keyboard. */
export const disabledRows = defineFeature({
  id: 'disabled-rows',
  source: (core) => new DisabledRows(core),
});
