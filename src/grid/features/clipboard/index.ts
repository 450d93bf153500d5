import { defineFeature } from '../../core/index.ts';
import { bulkEditing } from '../bulk-editing/index.ts';
import { cellSelection, rangeGestures } from '../cell-selection/index.ts';
import { Clipboard } from './clipboard.ts';
import { CLIPBOARD_STRINGS } from './strings.ts';

export type * from './types.ts';

/** Copy, cut and paste, in the forms that spreadsheets use. */
export const clipboard = defineFeature({
  id: 'clipboard',
  requires: { bulkEditing, cellSelection, rangeGestures },
  strings: CLIPBOARD_STRINGS,
  table: (core, { tables }) => new Clipboard(core, tables),
});
