import { patch } from '../../data/index.ts';
import type { Chart } from './chart-types.ts';

/** The ids of the columns that limit a chart's rows. The primary key is undefined. */
function limitingIds({ only = [], onlyGroups = [] }: Chart): (string | undefined)[] {
  return [...only.map(({ columnId }) => columnId), ...onlyGroups.flatMap(({ columnIds }) => columnIds)];
}

/** The ids of all the columns that a chart names. */
export function chartColumnIds(chart: Chart): string[] {
  const { x, y = [], splitBy } = chart;
  const figureIds = y.flatMap(({ columnId, weightColumn }) => [columnId, weightColumn]);
  const ids = [x, splitBy, ...figureIds, ...limitingIds(chart)];
  return ids.filter((id) => id !== undefined);
}

/** The charts with no mention of a column. One goes if it would be left without its categories, its rows or any of its figures. */
export function chartsWithoutColumn(charts: readonly Chart[], id: string): Chart[] {
  return charts.flatMap((chart) => {
    const y = chart.y?.filter(({ columnId, weightColumn }) => columnId !== id && weightColumn !== id);
    const losesAllFigures = y?.length === 0 && chart.y?.length !== 0;
    if (chart.x === id || losesAllFigures || limitingIds(chart).includes(id)) return [];
    return patch(chart, { y, splitBy: chart.splitBy === id ? undefined : chart.splitBy });
  });
}
