import { defineFeature } from '../../core/feature.ts';
import { filtersFeature } from '../filters/index.ts';
import { periodsFeature } from '../periods/index.ts';
import { quickSearchFeature } from '../quick-search/index.ts';
import { remoteFeature } from '../remote/index.ts';
import { viewEditorFeature } from '../view-editor/index.ts';
import { DrillDownContext } from './context.ts';
import { DrillDownSlot } from './DrillDownSlot.tsx';
import { useDrillGestures } from './gestures.ts';
import { DRILL_DOWN_STRINGS } from './strings.ts';
import type { DrillCell, ScrollPositions } from './types.ts';

export { addPath, listPaths, printPaths, type GroupTree } from './group-tree.ts';
export { listKeptGroups } from './kept-groups.ts';
export { DRILL_DOWN_LAZY_STRINGS } from './lazy-strings.ts';

/** Shows the rows behind a group's figure, a total or a pivot's cell, in a view that is not saved. */
export const drillDownFeature = defineFeature({
  id: 'drill-down',
  uses: ['store', 'dataSource', 'columnModel', 'gridRef', 'notifier', 'i18n', 'host'],
  requires: [filtersFeature, periodsFeature, quickSearchFeature, remoteFeature, viewEditorFeature],
  strings: DRILL_DOWN_STRINGS,
  context: DrillDownContext,
  create(services) {
    const scrollPositions: ScrollPositions = new Map();
    function drillInto(cell: DrillCell): void {
      const { view } = services.store;
      services.notifier.attempt(async () =>
        (await import('./drill-down.ts')).drillDown({ ...services, scrollPositions }, view, cell),
      );
    }
    return {
      services: { drillInto, scrollPositions },
      // The keyboard cannot reach the total row, so a column's menu stands in for it.
      columnMenu: [
        {
          group: 'shape',
          order: 1,
          items({ column, columnId }) {
            const { store, dataSource, i18n } = services;
            if (!column.aggregation || !store.view.grandTotalRow || store.view.isTree) return [];
            const onAction = (): void => {
              const groupData = dataSource.isLazy ? [] : dataSource.api.getFilteredDataArray();
              drillInto({ row: { groupKeys: [], groupData }, columnId });
            };
            return [{ key: 'drill-down', label: i18n.strings(DRILL_DOWN_STRINGS).showTotalRows, onAction }];
          },
        },
      ],
      cellMenu: [
        {
          group: 'rows',
          order: -1,
          items({ cell: { rowInfo: row, column } }) {
            if (!row.isGroupRow || services.store.view.isTree) return [];
            const label = services.i18n.strings(DRILL_DOWN_STRINGS).showRows;
            return [{ key: 'drill-down', label, onAction: () => drillInto({ row, columnId: column.id }) }];
          },
        },
      ],
    };
  },
  panels: { above: DrillDownSlot },
  useTableProps: useDrillGestures,
});
