import { Funnel } from 'lucide-react';
import { useProps } from '../../core/context.ts';
import type { Feature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { createFilterApi } from './api.ts';
import { cellItems, columnItems } from './menus.tsx';
import { useFilteredSource } from './source.ts';
import { ChipsWidget, FilterProblems, GridFilterButton } from './widgets.tsx';

/** Column filters, the grid filter and their chips. */
export const filtersFeature: Feature = {
  api: (shell) => ({ filterApi: createFilterApi(shell) }),
  widgets: {
    'filter-chips': { label: (strings) => strings.filters.activeFilters, View: ChipsWidget },
    'grid-filter': { label: (strings) => strings.filters.gridFilter, View: GridFilterButton },
  },
  sections: [
    {
      id: 'filters',
      label: (strings) => strings.filters.title,
      icon: Funnel,
      Content: onDemand(async () => (await import('./FiltersSection.tsx')).FiltersSection),
    },
  ],
  dialogs: {
    columnFilter: onDemand(async () => (await import('./FilterPanel.tsx')).FilterDialog),
    gridFilter: onDemand(async () => (await import('./GridFilterDialog.tsx')).GridFilterDialog),
  },
  columnMenu(items, { shell, column }) {
    const afterSorts = items.indexOf('-');
    return [...items.slice(0, afterSorts), '-', ...columnItems(shell, column), ...items.slice(afterSorts)];
  },
  contextMenu(items, { shell, column, cell }) {
    const own = cellItems(shell, column, cell);
    return own.length ? [...items, '-', ...own, '-'] : items;
  },
  useSourceProps: useFilteredSource,
  useTableProps: (props) => ({ ...props, showColumnFilters: useProps().showColumnFilters }),
  Mounted: FilterProblems,
};
