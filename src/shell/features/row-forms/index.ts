import { Signal } from '../../../base/index.ts';
import { defineFeature } from '../../core/feature.ts';
import { changesFeature } from '../changes/index.ts';
import { editingFeature } from '../editing/index.ts';
import { historyFeature } from '../history/index.ts';
import { selectionFeature } from '../selection/index.ts';
import { RowFormsContext } from './context.ts';
import { RowFormsEffects, RowTools, useRowKeys } from './hooks.tsx';
import { rowItems } from './menu.ts';
import { ROW_FORMS_STRINGS } from './strings.ts';
import type { RowAction, RowFormsApis, RowServices } from './types.ts';

export { ROW_FORMS_LAZY_STRINGS } from './lazy-strings.ts';
export { RowFormsContext } from './context.ts';
export { listOffers } from './offers.ts';
export type { OfferProps, RowActions, RowApi, RowFormsProps } from './types.ts';

const loadCommands = () => import('./commands.ts');

/** Adding, cloning, editing and deleting whole rows. */
export const rowFormsFeature = defineFeature({
  id: 'row-forms',
  uses: ['store', 'dataSource', 'columnModel', 'gridRef', 'dialogs', 'notifier', 'i18n', 'access', 'host'],
  requires: [changesFeature, editingFeature, historyFeature, selectionFeature],
  strings: ROW_FORMS_STRINGS,
  context: RowFormsContext,
  create(services) {
    const rowServices: RowServices = {
      ...services,
      onRowsLoaded: new Signal<(() => void) | undefined>(undefined),
    };
    const api: RowFormsApis = {
      rowApi: {
        showAddForm: async () => (await loadCommands()).showForm(rowServices, 'add'),
        showCloneForm: async (key) => (await loadCommands()).showForm(rowServices, 'clone', key),
        showEditForm: async (key) => (await loadCommands()).showForm(rowServices, 'edit', key),
        deleteRows: async (keys) => (await loadCommands()).deleteRows(rowServices, keys),
      },
    };

    function getActiveKey(): unknown {
      const [index = -1] = services.gridRef.get()?.keyboardNavigationApi.getActiveCellIndex() ?? [];
      const row = services.dataSource.api.getRowInfoByIndex(index);
      return row?.selfLoaded && !row.isGroupRow ? row.id : undefined;
    }

    function runRowAction(action: RowAction, key = getActiveKey()): void {
      services.notifier.attempt(async () => (await loadCommands()).runOnRow(rowServices, action, key));
    }

    return {
      api,
      services: { rowServices, runRowAction },
      cellMenu: [
        { group: 'rows', needs: 'data_edit', items: (target) => rowItems(rowServices, target, runRowAction) },
      ],
    };
  },
  useTableProps: useRowKeys,
  Effects: RowFormsEffects,
  Tools: RowTools,
});
