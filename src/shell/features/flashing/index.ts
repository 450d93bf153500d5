import { Zap } from 'lucide-react';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { defineFeature } from '../../core/feature.ts';
import type { ColumnMenuTarget } from '../../core/menus.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { alertsFeature } from '../alerts/index.ts';
import { isScopeOfColumn, rulesFeature } from '../rules/index.ts';
import { settingsFeature } from '../settings/index.ts';
import { viewsFeature } from '../views/index.ts';
import { createFlashingCellsApi } from './api.ts';
import { flashingCellDialog } from './dialogs.ts';
import { FlashingEffects, useFlashes } from './hooks.ts';
import { FLASHING_STRINGS } from './strings.ts';
import type { FlashingApis } from './types.ts';

export { FLASHING_LAZY_STRINGS } from './lazy-strings.ts';
export type { FlashingCellsApi } from './types.ts';

const loadSettings = () => import('./settings.tsx');

/** Flashing the cells and rows that change. */
export const flashingFeature = defineFeature({
  id: 'flashing',
  uses: ['store', 'i18n'],
  requires: [alertsFeature, rulesFeature, settingsFeature, viewsFeature],
  strings: FLASHING_STRINGS,
  create({ store, i18n, viewApi }) {
    const flashingCellsApi = createFlashingCellsApi({ store, viewApi });

    function items({ column }: ColumnMenuTarget): InfiniteTableMenuItem[] {
      if (column.kind !== 'data') return [];
      const columnId = 'columnId' in column ? column.columnId : column.id;
      const own = store.rules.flashingCell.find(({ scope }) => isScopeOfColumn(scope, columnId));
      const onAction = (): void => {
        if (own) viewApi.removeFlashingCellFromView(own.id);
        else flashingCellsApi.createDefaultFlashingCellForColumn(columnId);
      };
      const label = i18n.strings(FLASHING_STRINGS).flashColumn;
      return [{ key: 'flashingCell', label, checked: !!own, hideMenuOnAction: true, onAction }];
    }

    const api: FlashingApis = { flashingCellsApi };
    return {
      api,
      columnMenu: [{ group: 'define', order: 20, needs: ['flashingCell_edit', 'currentView_edit'], items }],
    };
  },
  widgets: {
    flashingCell: {
      needs: 'flashingCell_view',
      label: (i18n) => i18n.strings(FLASHING_STRINGS).title,
      View: onDemand(async () => (await loadSettings()).FlashingWidget),
    },
  },
  sections: [
    {
      id: 'flashingCell',
      order: 70,
      needs: 'flashingCell_view',
      label: (i18n) => i18n.strings(FLASHING_STRINGS).title,
      icon: Zap,
      Content: onDemand(async () => (await loadSettings()).FlashingSection),
    },
  ],
  dialogs: [flashingCellDialog],
  columns: { stage: 'overlay', useTransform: useFlashes },
  Effects: FlashingEffects,
});
