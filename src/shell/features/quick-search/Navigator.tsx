import { useEffect, useRef, type ReactNode } from 'react';
import { BackgroundJob, type Unsubscribe } from '../../../base/index.ts';
import { useDataSourceState, type InfiniteTableApi } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useColumnModel,
  useDataSource,
  useGridRef,
  useLabelsOf,
  useNotifier,
  useRefresher,
  useRules,
  useShellState,
  useShellStore,
  useView,
} from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { QuickSearchContext } from './context.ts';
import { Matches, type MatchServices } from './matches.ts';
import { SearchProgress } from './progress.ts';

const RECOUNT_PAUSE_MS = 300;

type SearchServices = MatchServices & Services<'refresher' | 'notifier'> & { progress: SearchProgress };

/** One search of one view. When rows change, the last count serves until the next is complete, so a live feed cannot starve it. */
class Search {
  private readonly services: SearchServices;
  private readonly grid: InfiniteTableApi<RowData>;
  private readonly job: BackgroundJob;
  private matches: Matches;
  private hasCounted = false;
  private index = -1;

  constructor(services: SearchServices, grid: InfiniteTableApi<RowData>) {
    this.services = services;
    this.grid = grid;
    this.matches = new Matches(services, grid);
    this.job = new BackgroundJob({
      run: (signal) => this.count(signal),
      priority: 'high',
      minPause: RECOUNT_PAUSE_MS,
      after: [services.refresher],
    });
  }

  start(): Unsubscribe {
    const { steps, found, active } = this.services.progress;
    const unsubscribe = steps.subscribe(this.report);
    this.job.request();
    return () => {
      unsubscribe();
      this.job.cancel();
      found.set(undefined);
      active.set(undefined);
    };
  }

  recount(): void {
    this.job.request();
  }

  private async count(signal: AbortSignal): Promise<void> {
    const { progress, notifier } = this.services;
    // The first count shows as it grows.
    const next = this.hasCounted ? new Matches(this.services, this.grid) : this.matches;
    this.hasCounted = true;
    try {
      await next.find(signal, () => {
        if (next === this.matches) this.report();
      });
      const active = progress.active.get();
      this.matches = next;
      this.index = active ? next.indexOf(active) : -1;
      if (this.index < 0) progress.active.set(undefined);
      this.report();
    } catch (error) {
      if (!signal.aborted) notifier.reportError(error);
    }
  }

  /** Takes the waiting steps if their end is known by now, and publishes the count. */
  private readonly report = (): void => {
    const { steps, found, active } = this.services.progress;
    const { count, isComplete } = this.matches;
    const step = steps.get();
    // With no active match, a step forwards leads to the first and a step back to the last.
    const start = step < 0 ? Math.max(this.index, 0) : this.index;
    const target = start + step;
    const isTargetKnown = isComplete || (target >= 0 && target < count);
    if (step !== 0 && isTargetKnown) {
      if (count > 0) {
        this.index = ((target % count) + count) % count;
        active.set(this.matches.at(this.index));
        this.matches.reveal(this.index);
      }
      steps.set(0);
    }
    found.set({ count, isComplete, index: this.index < 0 ? undefined : this.index });
  };
}

/** Counts the matches and steps through them, for as long as it is mounted. */
export function Navigator(): ReactNode {
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const refresher = useRefresher();
  const notifier = useNotifier();
  const { progress, searchTexts } = useFeature(QuickSearchContext);
  const grid = useSignal(useGridRef());
  const view = useView();
  const rules = useRules();
  const labelsOf = useLabelsOf();
  const { searchText, filterRows } = useShellState((state) => state.quickSearch);
  const testAttached = useShellState(searchTexts.selectTest);
  const rows = useDataSourceState((state) => state.dataArray);
  const search = useRef<Search>(undefined);
  useEffect(() => search.current?.recount(), [rows, view, rules, labelsOf, testAttached]);
  useEffect(() => {
    if (!grid) return undefined;
    search.current = new Search(
      { store, dataSource, columnModel, refresher, notifier, progress, searchTexts },
      grid,
    );
    const stop = search.current.start();
    return () => {
      search.current = undefined;
      stop();
    };
  }, [
    store,
    dataSource,
    columnModel,
    refresher,
    notifier,
    progress,
    searchTexts,
    grid,
    view.id,
    searchText,
    filterRows,
  ]);
  return null;
}
