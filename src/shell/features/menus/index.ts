import { defineFeature } from '../../core/feature.ts';
import { calculatedColumnsFeature } from '../calculated-columns/index.ts';
import { filtersFeature } from '../filters/index.ts';
import { periodsFeature } from '../periods/index.ts';
import { remoteFeature } from '../remote/index.ts';
import { viewEditorFeature } from '../view-editor/index.ts';
import { viewsFeature } from '../views/index.ts';
import { columnSubmenu, layoutItems, sortItems } from './column-items.ts';
import { MenusContext } from './context.ts';
import { renameColumnDialog } from './dialogs.ts';
import { expansionItems, shapeItems } from './shape-items.ts';
import { MENUS_STRINGS } from './strings.ts';

export { MENUS_LAZY_STRINGS } from './lazy-strings.ts';
export { MENUS_STRINGS } from './strings.ts';
export type { Axis, ShapeServices } from './types.ts';
export { MenusContext } from './context.ts';
export { canBeLevel, getLevelIds, listLevelItems, periodItems, rangeItem, removeLevels } from './levels.ts';
export { placeLevel } from './place-level.ts';
export { guessAggregation } from './summary.ts';
export { changeAggregate, valueItems } from './value-items.ts';

/** The items of the column and cell menus that belong to no other feature. */
export const menusFeature = defineFeature({
  id: 'menus',
  uses: ['access', 'store', 'dataSource', 'columnModel', 'gridRef', 'dialogs', 'i18n'],
  requires: [
    calculatedColumnsFeature,
    filtersFeature,
    periodsFeature,
    remoteFeature,
    viewEditorFeature,
    viewsFeature,
  ],
  strings: MENUS_STRINGS,
  context: MenusContext,
  create: (services) => ({
    services: { shapeServices: services },
    columnMenu: [
      { group: 'sort', items: (target) => sortItems(services, target) },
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
