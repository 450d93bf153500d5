import { defineFeature } from '../../core/feature.ts';
import { changesFeature } from '../changes/index.ts';
import { useColumnGroups, usePinnedRows, useRowDetails, withColumnGroup } from './hooks.tsx';
import { pinItems } from './pin-items.ts';
import { ROW_LAYOUTS_STRINGS } from './strings.ts';

export type { RowLayoutsProps } from './types.ts';

/** Details under rows, headers over columns, and pinned rows. The grid does the work of all three. */
export const rowLayoutsFeature = defineFeature({
  id: 'row-layouts',
  uses: ['store', 'dataSource', 'i18n'],
  requires: [changesFeature],
  strings: ROW_LAYOUTS_STRINGS,
  create: (services) => ({
    cellMenu: [
      { group: 'rows', order: 20, needs: 'currentView_edit', items: (target) => pinItems(services, target) },
    ],
  }),
  columns: { stage: 'format', useTransform: () => withColumnGroup },
  useTableProps: function useRowLayouts(props) {
    return usePinnedRows(useRowDetails(useColumnGroups(props)));
  },
});
