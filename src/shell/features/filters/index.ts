import { Funnel } from 'lucide-react';
import { Emitter } from '../../../base/index.ts';
import { defineFeature } from '../../core/feature.ts';
import { useProps } from '../../core/hooks.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { expressionEditorFeature } from '../expression-editor/index.ts';
import { createFilterApi } from './api.ts';
import { ColumnValues } from './column-values.ts';
import { FiltersContext } from './context.ts';
import { columnFilterDialog, gridFilterDialog } from './dialogs.ts';
import { cellItems, columnItems } from './menus.tsx';
import { useFilteredSource } from './source.ts';
import { FILTERS_STRINGS } from './strings.ts';
import type { FiltersApis, FiltersProps } from './types.ts';
import { ValueSourceSlot } from './value-source.ts';
import { ChipsWidget, FilterProblems, GridFilterButton } from './widgets.tsx';

export type { ColumnValues } from './column-values.ts';
export type { FilterApi, FiltersProps } from './types.ts';
export { conditionOf, planOf } from './filter-plan.ts';
export type { ValueSource } from './value-source.ts';
export { defineOperator, getWholeRow } from './filter-types.ts';
export { useWork } from './use-work.ts';
export { toSavedValue, toValueKey } from './values.ts';
export { activeFilters, gridFilterOf } from './active.ts';
export { isComplete } from './operators.ts';

function useFilterRow(props: TableProps): TableProps {
  const { showColumnFilters } = useProps<FiltersProps>();
  return { ...props, showColumnFilters };
}

/** Column filters, the grid filter and their chips. */
export const filtersFeature = defineFeature({
  id: 'filters',
  uses: ['store', 'dataSource', 'columnModel', 'dialogs', 'i18n'],
  requires: [expressionEditorFeature],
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
        columnValues: new ColumnValues(services),
      },
      columnMenu: [{ group: 'filter', items: ({ column }) => columnItems(menuServices, column) }],
      cellMenu: [{ group: 'filter', items: ({ column, cell }) => cellItems(menuServices, column, cell) }],
    };
  },
  widgets: {
    'filter-chips': { label: (i18n) => i18n.strings(FILTERS_STRINGS).activeFilters, View: ChipsWidget },
    'grid-filter': { label: (i18n) => i18n.strings(FILTERS_STRINGS).gridFilter, View: GridFilterButton },
  },
  sections: [
    {
      id: 'filters',
      order: 40,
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
