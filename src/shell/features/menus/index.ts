import { defineFeature } from '../../core/feature.ts';
import { calculatedColumnsFeature } from '../calculated-columns/index.ts';
import { historyFeature } from '../history/index.ts';
import { viewEditorFeature } from '../view-editor/index.ts';
import { viewsFeature } from '../views/index.ts';
import { columnSubmenu, layoutItems, sortItems } from './column-items.ts';
import { renameColumnDialog } from './dialogs.ts';
import { expansionItems, shapeItems } from './shape-items.ts';
import { MENUS_STRINGS } from './strings.ts';

export { MENUS_STRINGS } from './strings.ts';

/** The items of the column and cell menus that belong to no other feature. */
export const menusFeature = defineFeature({
  id: 'menus',
  uses: ['access', 'store', 'dataSource', 'columnModel', 'gridRef', 'dialogs', 'i18n'],
  requires: [calculatedColumnsFeature, historyFeature, viewEditorFeature, viewsFeature],
  strings: MENUS_STRINGS,
  create: (services) => ({
    columnMenu: [
      { group: 'sort', items: sortItems },
      { group: 'shape', items: ({ column }) => shapeItems(services, column) },
      { group: 'layout', needs: 'currentView_edit', items: (target) => layoutItems(services, target) },
    ],
    cellMenu: [
      { group: 'rows', items: () => expansionItems(services) },
      { group: 'column', items: (target) => [columnSubmenu(services, target)] },
    ],
  }),
  dialogs: [renameColumnDialog],
});
