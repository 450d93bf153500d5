import { defineFeature } from '../../core/index.ts';
import { disabledRows } from '../disabled-rows/index.ts';
import { navigation } from '../navigation/index.ts';
import { rowSelection } from '../row-selection/index.ts';
import { CellSelection } from './cell-selection.ts';
import { RangeGestures } from './gestures.ts';
import { CELL_SELECTION_STRINGS } from './strings.ts';

export type { Area } from './area.ts';
export type { CellSelection, Corners } from './cell-selection.ts';
export type { RangeGestures } from './gestures.ts';
export type * from './types.ts';

/** Which cells are selected. */
export const cellSelection = defineFeature({
  id: 'cell-selection',
  requires: { navigation },
  uses: { disabledRows },
  strings: CELL_SELECTION_STRINGS,
  source: (core) => ({
    state: core.control('cellSelection', 'defaultCellSelection', 'onCellSelectionChange'),
  }),
  table: (core, { own, sources, tables }) =>
    new CellSelection(core, own.state, { navigation: tables.navigation, disabledRows: sources.disabledRows }),
});

/** Selecting cells by pointer and by key. */
export const rangeGestures = defineFeature({
  id: 'range-gestures',
  requires: { cellSelection, navigation },
  uses: { rowSelection },
  table: (core, { tables }) => new RangeGestures(core, tables),
});
