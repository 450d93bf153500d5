import { useEffect, useMemo, useRef, useState } from 'react';
import { errorText } from '../../../../../expressions/values/index.ts';
import type { Chart, ChartType } from '../../../../../state/index.ts';
import { BackgroundJob } from '../../../../base/index.ts';
import { useFeature } from '../../../core/feature-context.tsx';
import {
  useColumnSet,
  useI18n,
  useLabelsOf,
  useProps,
  useRules,
  useShellState,
  useView,
} from '../../../core/hooks.ts';
import { useStable } from '../../../core/react.ts';
import { snapshotOf, type RemoteProps } from '../../remote/index.ts';
import { ChartsContext, type ChartServices } from '../common/context.ts';
import type { ChartModel } from '../data/model.ts';
import { planChart, type ChartPlan } from '../data/plan.ts';
import { ChartReader, MAX_VALUES, type Limits } from '../data/reader.ts';
import { PALETTE_SIZE } from './palette.ts';

/** The least time between two pictures of rows that keep changing. */
const MIN_PAUSE_MS = 250;
const MAX_BARS = 250;

/** A chart, as it was last read. */
export interface ChartResult {
  plan: ChartPlan;
  model: ChartModel;
}

type Outcome = { result: ChartResult; error?: undefined } | { result?: undefined; error: string };

interface ChartState {
  /** It stays while the next is on its way. */
  result?: ChartResult;
  error?: string;
  /** Whether what is at hand is of an earlier chart or view. Live updates do not count. */
  isBusy: boolean;
  retry: () => void;
}

/** Each slice and each series needs a colour of its own. */
function limitsOf(type: ChartType): Limits {
  const categories: Partial<Record<ChartType, number>> = { bar: MAX_BARS, pie: PALETTE_SIZE };
  return { categories: categories[type] ?? MAX_VALUES, splits: PALETTE_SIZE };
}

/** Keeps one chart current. Changes of the rows share the page's budget for background work. */
class LiveChart {
  private readonly services: ChartServices;
  private readonly job: BackgroundJob;
  private readonly unsubscribe: () => void;
  private reader: Promise<ChartReader> | undefined;
  private wanted: { chart: Chart; report: (outcome: Outcome) => void } | undefined;

  constructor(services: ChartServices) {
    const { refresher } = services;
    this.services = services;
    this.job = new BackgroundJob({
      run: (signal) => this.read(signal),
      priority: 'high',
      minPause: MIN_PAUSE_MS,
      after: [refresher],
    });
    this.unsubscribe = refresher.revision.subscribe(() => this.job.request());
  }

  /** Drops the read that is under way, and starts at once. */
  show(chart: Chart, report: (outcome: Outcome) => void): void {
    this.wanted = { chart, report };
    this.job.cancel();
    this.job.request();
  }

  close(): void {
    this.wanted = undefined;
    this.unsubscribe();
    this.job.cancel();
    // A reader that failed to open has been reported by `read`.
    this.reader?.then(
      (reader) => reader.close(),
      () => {},
    );
  }

  private async read(signal: AbortSignal): Promise<void> {
    if (!this.wanted) return;
    const { chart, report } = this.wanted;
    try {
      const reader = await this.openReader();
      signal.throwIfAborted();
      const plan = planChart(this.services, chart);
      const model = await reader.read(plan, limitsOf(plan.type), signal);
      if (!signal.aborted) report({ result: { plan, model } });
    } catch (error) {
      if (!signal.aborted) report({ error: errorText(error) });
    }
  }

  private openReader(): Promise<ChartReader> {
    this.reader ??= ChartReader.open(this.services, () => this.job.request()).catch((error) => {
      this.reader = undefined;
      throw error;
    });
    return this.reader;
  }
}

/** All that a chart's figures and labels depend on, besides the rows. Moving or resizing a column changes none of it. */
function useInputs(services: ChartServices, chart: Chart): unknown {
  const { columnsById, pivot, columnSorting, groupBy, groupFilters } = useView();
  const { data, refetchKey, lazyLoad } = useProps<RemoteProps<unknown>>();
  const { styledCell, customSort } = useRules();
  const { locale } = useI18n();
  const set = useColumnSet();
  const labelsOf = useLabelsOf();
  // The filters below hold the quick search.
  useShellState(({ quickSearch }) => quickSearch);
  const columns = [...Object.values(columnsById), ...(pivot?.aggregations ?? [])].map(
    ({ id, label, format, aggregation, weightColumn }) => [id, label, format, aggregation, weightColumn],
  );
  const { filters } = snapshotOf(services);
  const grouping = groupFilters.length > 0 && groupBy;
  const content = useStable([chart, columns, columnSorting, filters, groupFilters, grouping, locale]);
  const server = useStable(lazyLoad && [data, refetchKey]);
  return useMemo(
    () => [content, server, set, labelsOf, styledCell, customSort],
    [content, server, set, labelsOf, styledCell, customSort],
  );
}

/** Reads a chart of the current view, and follows the view and the rows. */
export function useChart(chart: Chart): ChartState {
  const { chartServices } = useFeature(ChartsContext);
  const [attempt, setAttempt] = useState(0);
  const inputs = useInputs(chartServices, chart);
  const stableChart = useStable(chart);
  const [finished, setFinished] = useState<Outcome & { inputs: unknown; attempt: number }>();
  const live = useRef<LiveChart>(undefined);
  useEffect(() => {
    const created = new LiveChart(chartServices);
    live.current = created;
    return () => created.close();
  }, [chartServices]);
  useEffect(() => {
    live.current?.show(stableChart, (outcome) => setFinished({ ...outcome, inputs, attempt }));
  }, [chartServices, stableChart, inputs, attempt]);

  const isBusy = finished?.inputs !== inputs || finished?.attempt !== attempt;
  return {
    result: finished?.result,
    error: isBusy ? undefined : finished?.error,
    isBusy,
    retry: () => setAttempt(attempt + 1),
  };
}
