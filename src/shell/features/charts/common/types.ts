import type { Chart } from '../../../../../state/index.ts';

/** One line, or one set of bars or slices. */
export interface ChartSeries {
  /** The figure's name, the value of `splitBy`, or both. */
  label: string;
  /** One for each category. It is null where there are no rows or no number. */
  values: (number | null)[];
}

/** The figures of a chart. */
export interface ChartData {
  /** The values of `x`, or a histogram's bins, as they are shown. */
  categories: string[];
  /** One for each figure under each value of `splitBy`. */
  series: ChartSeries[];
}

/** The charts of the current view. */
export interface ChartApi {
  /** Returns them in order. */
  getCharts(): Chart[];
  /** Adds a chart, or replaces the one that has its id. It throws if the chart names a column that does not exist. */
  setChart(chart: Chart): void;
  /** Removes a chart. */
  deleteChart(id: string): void;
  /**
   * Resolves to all of a chart's figures, those that its picture has no room for included. It rejects for a scatter, and
   * past 5,000 categories.
   */
  getChartData(id: string, options?: { signal?: AbortSignal }): Promise<ChartData>;
}

export interface ChartApis {
  /** The charts of the current view. */
  chartApi: ChartApi;
}
