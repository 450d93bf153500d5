import { defineFeature } from '../../core/index.ts';
import { cellSelection, rangeGestures } from '../cell-selection/index.ts';
import { editing } from '../editing/index.ts';
import { navigation } from '../navigation/index.ts';
import { BulkEditing } from './bulk-editing.ts';
import { FillHandle } from './fill-handle.ts';
import { BULK_EDITING_STRINGS } from './strings.ts';

export type { BulkEditing } from './bulk-editing.ts';
export type { CellEdit } from './plan-row.ts';
export type * from './types.ts';

/** Changing many cells in one gesture, and undoing edits. */
export const bulkEditing = defineFeature({
  id: 'bulk-editing',
  requires: { cellSelection, editing, navigation },
  strings: BULK_EDITING_STRINGS,
  table: (core, { tables }) => new BulkEditing(core, tables),
});

/** Filling cells by dragging the corner of the selection. */
export const fillHandle = defineFeature({
  id: 'fill-handle',
  requires: { bulkEditing, cellSelection, rangeGestures },
  table: (core, { tables }) => new FillHandle(core, tables),
});
