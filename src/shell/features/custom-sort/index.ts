import { ListOrdered } from 'lucide-react';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { defineFeature } from '../../core/feature.ts';
import type { ColumnMenuTarget } from '../../core/menus.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { filtersFeature } from '../filters/index.ts';
import { rulesFeature } from '../rules/index.ts';
import { createCustomSortApi } from './api.ts';
import { CustomSortContext } from './context.ts';
import { customSortDialog } from './dialogs.ts';
import { useSortTypeNames, useSortTypes } from './sort-types.ts';
import { CUSTOM_SORT_STRINGS } from './strings.ts';
import type { CustomSortApis } from './types.ts';

export { CUSTOM_SORT_LAZY_STRINGS } from './lazy-strings.ts';
export type { CustomSortApi } from './types.ts';
export { createListOrder, findSort } from './order.ts';
export { SEARCH_LIST_STRINGS } from './strings.ts';

/** The list of custom sorts. Its code loads on first use. */
export const CustomSortList = onDemand(
  async () => (await import('./CustomSortSection.tsx')).CustomSortSection,
);

/** Sort orders that the user lists. */
export const customSortFeature = defineFeature({
  id: 'custom-sort',
  uses: ['store', 'dataSource', 'dialogs', 'i18n'],
  requires: [filtersFeature, rulesFeature],
  strings: CUSTOM_SORT_STRINGS,
  context: CustomSortContext,
  create({ store, dataSource, dialogs, i18n, columnValues }) {
    const api: CustomSortApis = { customSortApi: createCustomSortApi(store) };

    function items({ column }: ColumnMenuTarget): InfiniteTableMenuItem[] {
      const source = column.kind === 'group' ? store.view.columnsById[column.groupBy[0]] : column;
      // Other types have an order that people rarely change, and the settings panel offers those.
      const isOffered = source.dataType === 'text' && source.sortable && !dataSource.isLazy;
      if (!isOffered || 'columnId' in source) return [];
      const target = { columnId: source.id, id: api.customSortApi.getCustomSortForColumn(source.id)?.id };
      if (!dialogs.canOpen(customSortDialog, target)) return [];
      const label = i18n.strings(CUSTOM_SORT_STRINGS).item;
      return [{ key: 'custom-sort', label, onAction: () => dialogs.open(customSortDialog, target) }];
    }

    return { api, services: { columnValues }, columnMenu: [{ group: 'sort', order: 10, items }] };
  },
  sections: [
    {
      id: 'customSort',
      order: 50,
      needs: 'customSort_view',
      label: (i18n) => i18n.strings(CUSTOM_SORT_STRINGS).title,
      icon: ListOrdered,
      Content: CustomSortList,
    },
  ],
  dialogs: [customSortDialog],
  columns: { stage: 'value', useTransform: useSortTypeNames },
  useSourceProps: useSortTypes,
});
