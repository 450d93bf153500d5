import { ListOrdered } from 'lucide-react';
import type { Feature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { createCustomSortApi } from './api.ts';
import { isSortedRemotely, useColumnTransform, useSourceProps } from './sort-types.ts';

/** Sort orders that the user lists. */
export const customSortFeature: Feature = {
  api: (shell) => ({ customSortApi: createCustomSortApi(shell) }),
  useColumnTransform,
  useSourceProps,
  sections: [
    {
      id: 'customSort',
      label: (strings) => strings.customSort.title,
      icon: ListOrdered,
      Content: onDemand(async () => (await import('./CustomSortSection.tsx')).CustomSortSection),
    },
  ],
  dialogs: { customSort: onDemand(async () => (await import('./CustomSortEditor.tsx')).CustomSortEditor) },
  columnMenu(items, { shell, column }) {
    // Other types have an order that people rarely change, and the settings panel offers those.
    const source = column.kind === 'group' ? shell.view.columnsById[column.groupBy[0]] : column;
    if (source.dataType !== 'text' || !source.sortable || 'columnId' in source || isSortedRemotely(shell))
      return items;
    const argument = {
      columnId: source.id,
      id: shell.api.customSortApi.getCustomSortForColumn(source.id)?.id,
    };
    const item = {
      key: 'custom-sort',
      label: shell.strings.customSort.item,
      onAction: () => shell.openDialog('customSort', argument),
    };
    return items.toSpliced(items.indexOf('-'), 0, item);
  },
};
