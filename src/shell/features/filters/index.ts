import { Funnel } from 'lucide-react';
import { Emitter, Signal } from '../../../base/index.ts';
import { defineFeature } from '../../core/feature.ts';
import { useCan, useProps } from '../../core/hooks.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { createFilterApi } from './api.ts';
import { ColumnValues } from './column-values.ts';
import { FiltersContext, type BoxScopes } from './context.ts';
import { columnFilterDialog, gridFilterDialog } from './dialogs.ts';
import { groupFilterItem } from './group-filter-items.tsx';
import { GROUP_FILTER_NEEDS } from './group-figures.ts';
import { cellItems, columnItems } from './menus.tsx';
import { useFilteredSource } from './source.ts';
import { FILTERS_STRINGS } from './strings.ts';
import type { FiltersApis, FiltersProps } from './types.ts';
import { useMayClearFilters } from './use-may-clear.ts';
import { ValueSourceSlot } from './value-source.ts';
import { ChipsWidget, FilterProblems, GridFilterButton } from './widgets.tsx';

export { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';
export type { ColumnValues } from './column-values.ts';
export type { FilterApi, FiltersProps } from './types.ts';
export { toValueFilter } from './compile-filter.ts';
export { conditionOf, planOf } from './filter-plan.ts';
export type { ValueSource } from './value-source.ts';
export { defineOperator, getWholeRow } from './filter-types.ts';
export { useWork } from './use-work.ts';
export { toSavedValue, toValueKey } from './values.ts';
export { activeFilters, gridFilterOf } from './active.ts';
export { activeGroupFilters, type ActiveGroupFilter } from './group-filters.ts';
export { roundUpWidth } from './bins.ts';
export { FiltersContext } from './context.ts';
export { Chips } from './Chips.tsx';
export { GroupFilterList } from './GroupFilterList.tsx';
export { isComplete } from './operators.ts';

const SEES_FILTERS = { anyOf: ['columnFilter_view', 'gridFilter_view'] } as const;

function useFilterRow(props: TableProps): TableProps {
  const { showColumnFilters } = useProps<FiltersProps>();
  const mayFilter = useCan('columnFilter_edit');
  const showClearFilters = useMayClearFilters();
  return { ...props, showColumnFilters: mayFilter && showColumnFilters, showClearFilters };
}

/** Column filters, the grid filter and their chips. */
export const filtersFeature = defineFeature({
  id: 'filters',
  uses: ['store', 'dataSource', 'columnModel', 'dialogs', 'i18n'],
  strings: FILTERS_STRINGS,
  context: FiltersContext,
  create(services) {
    /** Emits within the undo step of `clearFilters`, for features that have filters of their own. */
    const filtersCleared = new Emitter();
    const api: FiltersApis = { filterApi: createFilterApi({ ...services, filtersCleared }) };
    const menuServices = { ...services, ...api };
    return {
      api,
      services: {
        onClearFilters: filtersCleared.subscribe,
        valueSource: new ValueSourceSlot(),
        boxScopes: new Signal<BoxScopes>(new Map()),
        columnValues: new ColumnValues(services),
      },
      columnMenu: [
        {
          group: 'filter',
          needs: 'columnFilter_edit',
          items: ({ column }) => columnItems(menuServices, column),
        },
        {
          group: 'filter',
          order: 1,
          needs: GROUP_FILTER_NEEDS,
          items: ({ column }) => [groupFilterItem(services, column)],
        },
      ],
      cellMenu: [
        {
          group: 'filter',
          needs: 'columnFilter_edit',
          items: ({ column, cell }) => cellItems(menuServices, column, cell),
        },
      ],
    };
  },
  widgets: {
    'filter-chips': {
      needs: SEES_FILTERS,
      label: (i18n) => i18n.strings(FILTERS_STRINGS).activeFilters,
      View: ChipsWidget,
    },
    'grid-filter': {
      needs: 'gridFilter_edit',
      label: (i18n) => i18n.strings(FILTERS_STRINGS).gridFilter,
      View: GridFilterButton,
    },
  },
  sections: [
    {
      id: 'filters',
      order: 40,
      needs: SEES_FILTERS,
      label: (i18n) => i18n.strings(FILTERS_STRINGS).title,
      icon: Funnel,
      Content: onDemand(async () => (await import('./FiltersSection.tsx')).FiltersSection),
    },
  ],
  dialogs: [columnFilterDialog, gridFilterDialog],
  useSourceProps: useFilteredSource,
  useTableProps: useFilterRow,
  Effects: FilterProblems,
});
