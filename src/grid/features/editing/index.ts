import { defineFeature } from '../../core/index.ts';
import { cellSelection } from '../cell-selection/index.ts';
import { hostEvents } from '../events/index.ts';
import { navigation } from '../navigation/index.ts';
import { Editing } from './editing.ts';
import { EDITING_STRINGS } from './strings.ts';

export { useInfiniteColumnEditor } from './editor-context.ts';
export type { Editing } from './editing.ts';
export {
  accept,
  checkEditable,
  getEditParams,
  getCurrentRow,
  holdsData,
  getStoredValue,
  type CellChange,
} from './steps.ts';
export { persistAll, prepare } from './persist.ts';
export { keyboardShortcuts } from './instant-edit.ts';
export type * from './types.ts';

/** Editing one cell. */
export const editing = defineFeature({
  id: 'editing',
  uses: { cellSelection, hostEvents, navigation },
  strings: EDITING_STRINGS,
  table: (core, { tables }) => new Editing(core, tables),
});
