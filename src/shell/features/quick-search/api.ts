import { actions, type QuickSearchState } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { canStep, type SearchProgress } from './progress.ts';
import type { QuickSearchApi } from './types.ts';

export function createQuickSearchApi({
  store,
  dataSource,
  progress,
}: Services<'store' | 'dataSource'> & { progress: SearchProgress }): QuickSearchApi {
  const { found, steps } = progress;
  const setter =
    <K extends keyof QuickSearchState>(name: K) =>
    (value: QuickSearchState[K]): void =>
      store.dispatch(actions.updateQuickSearch({ [name]: value || undefined }));
  function step(by: number): void {
    if (canStep(store.state, dataSource.isLazy)) steps.set(steps.get() + by);
  }
  return {
    getSearchText: () => store.state.quickSearch.searchText ?? '',
    setSearchText: setter('searchText'),
    setFilterRows: setter('filterRows'),
    setHighlightTextStyle: setter('highlightTextStyle'),
    setHighlightCellStyle: setter('highlightCellStyle'),
    setActiveTextStyle: setter('activeTextStyle'),
    setActiveCellStyle: setter('activeCellStyle'),
    getMatchCount() {
      const matches = found.get();
      return matches?.isComplete ? matches.count : undefined;
    },
    goToNextMatch: () => step(1),
    goToPreviousMatch: () => step(-1),
  };
}
