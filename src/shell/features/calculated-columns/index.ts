import { SquareFunction } from 'lucide-react';
import type { Feature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { createCalculatedColumnApi } from './api.ts';
import { menuItems, NewColumnButton } from './controls.tsx';

/** Calculated columns and named queries. */
export const calculatedColumnsFeature: Feature = {
  api: (shell) => ({ calculatedColumnApi: createCalculatedColumnApi(shell) }),
  widgets: {
    calculatedColumn: { label: (strings) => strings.calculatedColumns.widget, View: NewColumnButton },
  },
  sections: [
    {
      id: 'calculatedColumn',
      label: (strings) => strings.calculatedColumns.title,
      icon: SquareFunction,
      Content: onDemand(async () => (await import('./ColumnsSection.tsx')).ColumnsSection),
    },
  ],
  dialogs: {
    calculatedColumn: onDemand(async () => (await import('./ColumnDialog.tsx')).ColumnDialog),
    namedQuery: onDemand(async () => (await import('./QueryDialog.tsx')).QueryDialog),
  },
  columnMenu: (items, { shell, column }) => [...items, '-', ...menuItems(shell, column)],
};
