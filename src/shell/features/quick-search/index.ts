import { createElement, useState, type ReactNode } from 'react';
import { actions, type QuickSearchState } from '../../../../state/index.ts';
import { useRules, useShell, useShellState, useView } from '../../core/context.ts';
import type { Feature, SourceProps } from '../../core/feature.ts';
import { createMemo } from '../../core/memo.ts';
import type { Shell } from '../../core/shell.ts';
import { patternOf, type ValueTest } from '../filters/active.ts';
import { rowItem } from '../filters/source.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { useHighlight } from './highlight.tsx';
import { canStep, progressOf } from './progress.ts';
import { SearchBox } from './SearchBox.tsx';
import { searchedColumns, searchTextOf, textReader } from './searched.ts';
import type { QuickSearchApi } from './types.ts';

const Navigator = onDemand(async () => (await import('./Navigator.tsx')).Navigator);

function createQuickSearchApi(shell: Shell): QuickSearchApi {
  const { found, steps } = shell.local(progressOf);
  const setter =
    <K extends keyof QuickSearchState>(name: K) =>
    (value: QuickSearchState[K]): void =>
      shell.dispatch(actions.updateSettings({ quickSearch: { [name]: value || undefined } }));
  const step = (by: number) => (): void => void (canStep(shell) && steps.set(steps.get() + by));
  return {
    getSearchText: () => shell.state.quickSearch.searchText ?? '',
    setSearchText: setter('searchText'),
    setFilterRows: setter('filterRows'),
    setHighlightTextStyle: setter('highlightTextStyle'),
    setHighlightCellStyle: setter('highlightCellStyle'),
    setActiveTextStyle: setter('activeTextStyle'),
    setActiveCellStyle: setter('activeCellStyle'),
    getMatchCount: () => (found.get()?.isComplete ? found.get()!.count : undefined),
    goToNextMatch: step(1),
    goToPreviousMatch: step(-1),
  };
}

function useSearchedSource(props: SourceProps): SourceProps {
  const shell = useShell();
  const view = useView();
  const { styledCell } = useRules();
  const text = useShellState(({ quickSearch }) => !!quickSearch.filterRows && searchTextOf(shell));
  const [memo] = useState(createMemo<ValueTest>);
  if (!text) return props;
  const columns = searchedColumns(view);
  const test = memo(
    [text, styledCell, shell.locale, ...columns.map(({ id }) => shell.columns.reader(id))],
    () => {
      const pattern = patternOf(text, 'iu');
      const readers = columns.map((column) => textReader(shell, column));
      return (data) => readers.some((read) => pattern.test(read(data)));
    },
  );
  return { ...props, filterValue: [...props.filterValue!, rowItem(test)] };
}

function Mounted(): ReactNode {
  const shell = useShell();
  useShellState((state) => state.quickSearch);
  return canStep(shell) && createElement(Navigator);
}

/** Finding text in the cells. */
export const quickSearchFeature: Feature = {
  api: (shell) => ({ quickSearchApi: createQuickSearchApi(shell) }),
  widgets: { quickSearch: { label: (strings) => strings.quickSearch.title, View: SearchBox } },
  useColumnTransform: useHighlight,
  useSourceProps: useSearchedSource,
  Mounted,
};
