import { Table2 } from 'lucide-react';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { defineFeature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { customSortFeature } from '../custom-sort/index.ts';
import { filtersFeature } from '../filters/index.ts';
import { periodsFeature } from '../periods/index.ts';
import { settingsFeature } from '../settings/index.ts';
import { stateTransferFeature } from '../state-transfer/index.ts';
import { viewsFeature } from '../views/index.ts';
import { renameViewDialog, viewDialog } from './dialogs.ts';
import { VIEW_EDITOR_STRINGS } from './strings.ts';
import { ViewButtons } from './ViewButtons.tsx';

export { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';
export type { ViewEditorOptions } from './types.ts';
export { SHARED_MENU_STRINGS, VIEW_EDITOR_STRINGS } from './strings.ts';
export { viewDialog } from './dialogs.ts';
export { addPivotValue, aggregationsFor, holdsNumbers, showAsFor, weightsFor } from './aggregations.ts';
export { freeViewName } from './names.ts';
export { orderValues } from './order-values.ts';

export const EDIT_VIEW_ITEM_KEY = 'edit-view';

/** Creating, editing and deleting views. */
export const viewEditorFeature = defineFeature({
  id: 'view-editor',
  uses: ['dialogs', 'i18n'],
  requires: [
    customSortFeature,
    filtersFeature,
    periodsFeature,
    settingsFeature,
    stateTransferFeature,
    viewsFeature,
  ],
  strings: VIEW_EDITOR_STRINGS,
  create({ dialogs, i18n }) {
    const items = (): InfiniteTableMenuItem[] => [
      {
        key: EDIT_VIEW_ITEM_KEY,
        label: i18n.strings(VIEW_EDITOR_STRINGS).editItem,
        onAction: () => dialogs.open(viewDialog),
      },
    ];
    return {
      columnMenu: [{ group: 'layout', order: 10, needs: 'currentView_edit', items }],
      cellMenu: [{ group: 'column', order: 10, needs: 'currentView_edit', items }],
    };
  },
  widgets: { view: { needs: 'view_view', View: ViewButtons } },
  sections: [
    {
      id: 'views',
      order: 20,
      needs: 'view_view',
      label: (i18n) => i18n.strings(VIEW_EDITOR_STRINGS).views,
      icon: Table2,
      Content: onDemand(async () => (await import('./ViewsSection.tsx')).ViewsSection),
    },
  ],
  dialogs: [viewDialog, renameViewDialog],
});
