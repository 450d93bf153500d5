import { defineFeature } from '../../core/index.ts';
import { disabledRows } from '../disabled-rows/index.ts';
import { navigation } from '../navigation/index.ts';
import { createRowSelectionApi } from './api.ts';
import { RowPicking } from './row-picking.tsx';
import { RowSelection } from './row-selection.ts';
import { ROW_SELECTION_STRINGS } from './strings.ts';

export { CheckBox, type CheckBoxProps } from './CheckBox.tsx';
export { RemovedRows } from './removed-rows.ts';
export { isFilteredLocally } from './row-selection.ts';
export type { RowPicking } from './row-picking.tsx';
export type { RowSelection } from './row-selection.ts';
export type * from './types.ts';

/** Which rows, groups and nodes are selected, and the clicks, keys and checkboxes that select them. */
export const rowSelection = defineFeature({
  id: 'row-selection',
  uses: { disabledRows, navigation },
  strings: ROW_SELECTION_STRINGS,
  source(core) {
    const selection = new RowSelection(core);
    return Object.assign(selection, { api: { rowSelectionApi: createRowSelectionApi(core, selection) } });
  },
  table: (core, { own, sources, tables }) =>
    new RowPicking(core, own, { navigation: tables.navigation, disabledRows: sources.disabledRows }),
});
