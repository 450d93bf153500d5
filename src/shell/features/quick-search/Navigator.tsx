import { useEffect, useRef, type ReactNode } from 'react';
import { useDataSourceState, type InfiniteTableApi } from '../../../grid/index.ts';
import { useRules, useShell, useShellState, useView } from '../../core/context.ts';
import type { Shell } from '../../core/shell.ts';
import { useSignal } from '../../core/signal.ts';
import { Matches } from './matches.ts';
import { progressOf, type Progress } from './progress.ts';

const RECOUNT_PAUSE_MS = 300;

/** One search of one view. When rows change, the last count serves until the next is complete, so a live feed cannot starve it. */
class Search {
  private readonly shell: Shell;
  private readonly grid: InfiniteTableApi<any>;
  private readonly progress: Progress;
  private readonly controller = new AbortController();
  private matches: Matches;
  private index = -1;
  private isStale = false;
  private isCounting = false;

  constructor(shell: Shell, grid: InfiniteTableApi<any>) {
    this.shell = shell;
    this.grid = grid;
    this.progress = shell.local(progressOf);
    this.matches = new Matches(shell, grid);
  }

  /** Gives a way to stop. */
  start(): () => void {
    const unsubscribe = this.progress.steps.subscribe(this.report);
    this.count(this.matches);
    return () => {
      unsubscribe();
      this.controller.abort();
      this.progress.found.set(undefined);
      this.progress.active.set(undefined);
    };
  }

  recount(): void {
    this.isStale = true;
    if (!this.isCounting) this.count(new Matches(this.shell, this.grid));
  }

  private count(next: Matches): void {
    const { signal } = this.controller;
    const run = async (): Promise<void> => {
      await next.find(signal, () => next === this.matches && this.report());
      const active = this.progress.active.get();
      this.matches = next;
      this.index = active ? next.indexOf(active) : -1;
      if (this.index < 0) this.progress.active.set(undefined);
      this.report();
      await new Promise((resolve) => setTimeout(resolve, RECOUNT_PAUSE_MS));
      this.isCounting = false;
      if (this.isStale && !signal.aborted) this.recount();
    };
    [this.isCounting, this.isStale] = [true, false];
    this.shell.attempt(() => run().catch((error: unknown) => signal.aborted || Promise.reject(error)));
  }

  /** Takes the waiting steps if their end is known by now, and tells the widget. */
  private readonly report = (): void => {
    const { steps, found, active } = this.progress;
    const { count, isComplete } = this.matches;
    const step = steps.get();
    const target = (step < 0 ? Math.max(this.index, 0) : this.index) + step;
    if (step && (isComplete || (target >= 0 && target < count))) {
      if (count) {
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
  const shell = useShell();
  const grid = useSignal(shell.grid);
  const view = useView();
  const rules = useRules();
  const { searchText, filterRows } = useShellState((state) => state.quickSearch);
  const rows = useDataSourceState((state) => state.dataArray);
  const search = useRef<Search>(undefined);
  useEffect(() => search.current?.recount(), [rows, view, rules]);
  useEffect(() => {
    const stop = grid && (search.current = new Search(shell, grid)).start();
    return () => {
      search.current = undefined;
      stop?.();
    };
  }, [shell, grid, view.id, searchText, filterRows]);
  return null;
}
