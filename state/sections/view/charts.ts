import { patch } from '../../data/index.ts';
import type { Chart } from './chart-types.ts';

/** The ids of all the columns that a chart names. */
export function chartColumnIds({ x, y = [], splitBy, only = [] }: Chart): string[] {
  const figureIds = y.flatMap(({ columnId, weightColumn }) => [columnId, weightColumn]);
  const ids = [x, splitBy, ...figureIds, ...only.map(({ columnId }) => columnId)];
  return ids.filter((id) => id !== undefined);
}

/** The charts with no mention of a column. One goes if it would be left without its categories, its rows or any of its figures. */
export function chartsWithoutColumn(charts: readonly Chart[], id: string): Chart[] {
  return charts.flatMap((chart) => {
    const y = chart.y?.filter(({ columnId, weightColumn }) => columnId !== id && weightColumn !== id);
    const losesAllFigures = y?.length === 0 && chart.y?.length !== 0;
    if (chart.x === id || losesAllFigures || chart.only?.some(({ columnId }) => columnId === id)) return [];
    return patch(chart, { y, splitBy: chart.splitBy === id ? undefined : chart.splitBy });
  });
}
