import { createElement, type ReactNode } from 'react';
import { defineFeature } from '../../core/feature.ts';
import { useIsLazy, useShellState } from '../../core/hooks.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { filtersFeature } from '../filters/index.ts';
import { createQuickSearchApi } from './api.ts';
import { QuickSearchContext } from './context.ts';
import { useHighlight } from './highlight.tsx';
import { canStep, SearchProgress } from './progress.ts';
import { SearchTexts } from './search-texts.ts';
import { SearchBox } from './SearchBox.tsx';
import { QUICK_SEARCH_STRINGS } from './strings.ts';
import type { QuickSearchApis } from './types.ts';
import { useSearchFilter } from './use-search-filter.ts';

export type { QuickSearchApi } from './types.ts';
export { createSearchPattern, searchedColumns, selectSearchText } from './searched.ts';
export type { SearchTextSource } from './search-texts.ts';

const Navigator = onDemand(async () => (await import('./Navigator.tsx')).Navigator);

function QuickSearchEffects(): ReactNode {
  const isLazy = useIsLazy();
  return useShellState((state) => canStep(state, isLazy)) && createElement(Navigator);
}

/** Finding text in the cells. A feature that requires this one adds text to cells through `searchTexts`. */
export const quickSearchFeature = defineFeature({
  id: 'quick-search',
  uses: ['store', 'dataSource'],
  requires: [filtersFeature],
  strings: QUICK_SEARCH_STRINGS,
  context: QuickSearchContext,
  create({ store, dataSource, onClearFilters }) {
    const progress = new SearchProgress();
    const api: QuickSearchApis = { quickSearchApi: createQuickSearchApi({ store, dataSource, progress }) };
    onClearFilters(() => {
      if (store.state.quickSearch.filterRows) api.quickSearchApi.setFilterRows(false);
    });
    return { api, services: { progress, searchTexts: new SearchTexts() } };
  },
  widgets: {
    quickSearch: {
      needs: 'quickSearch_view',
      label: (i18n) => i18n.strings(QUICK_SEARCH_STRINGS).title,
      View: SearchBox,
    },
  },
  columns: { stage: 'highlight', useTransform: useHighlight },
  useSourceProps: useSearchFilter,
  Effects: QuickSearchEffects,
});
