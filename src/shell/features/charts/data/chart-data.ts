import type { Chart } from '../../../../../state/index.ts';
import { TimeSlice } from '../../../../base/index.ts';
import type { ChartServices } from '../common/context.ts';
import type { ChartData } from '../common/types.ts';
import { planChart } from './plan.ts';
import { ChartReader, MAX_VALUES } from './reader.ts';

/** Reads a chart once, in full. */
export async function readChartData(
  services: ChartServices,
  chart: Chart,
  signal?: AbortSignal,
): Promise<ChartData> {
  if (chart.type === 'scatter')
    throw new Error(`The chart "${chart.id}" is a scatter, which has no categories.`);
  // A filter that was set just before reaches the rows only when React has rendered it.
  await new TimeSlice().next(signal);
  const reader = await ChartReader.open(services);
  try {
    const limits = { categories: MAX_VALUES, splits: Infinity };
    const { categories, categoryCount, series } = await reader.readFigures(
      planChart(services, chart),
      limits,
      signal,
    );
    if (categoryCount > MAX_VALUES) {
      throw new Error(
        `The chart "${chart.id}" has ${categoryCount} categories, and ${MAX_VALUES} is the limit.`,
      );
    }
    return {
      categories: categories.map(({ label }) => label),
      series: series.map(({ label, values }) => ({ label, values })),
    };
  } finally {
    reader.close();
  }
}
