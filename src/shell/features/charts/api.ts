import { actions, chartColumnIds, getView, type Chart } from '../../../../state/index.ts';
import type { ChartServices } from './common/context.ts';
import type { ChartApi } from './common/types.ts';

export function createChartApi(services: ChartServices): ChartApi {
  const { store } = services;
  const getCharts = (): Chart[] => getView(store.state).charts ?? [];

  function requireChart(id: string): Chart {
    const chart = getCharts().find((each) => each.id === id);
    if (!chart) throw new Error(`The view "${store.view.id}" has no chart "${id}".`);
    return chart;
  }

  function setCharts(charts: Chart[]): void {
    store.dispatch(actions.updateView({ changes: { charts: charts.length > 0 ? charts : undefined } }));
  }

  return {
    getCharts,
    setChart(chart) {
      const charts = getCharts();
      const old = charts.find(({ id }) => id === chart.id);
      // A chart that has lost one column can be mended a step at a time.
      const kept = old ? chartColumnIds(old) : [];
      const unknown = chartColumnIds(chart).find((id) => !store.view.columnsById[id] && !kept.includes(id));
      if (unknown !== undefined) throw new Error(`There is no column "${unknown}".`);
      setCharts(old ? charts.with(charts.indexOf(old), chart) : [...charts, chart]);
    },
    deleteChart(id) {
      const chart = requireChart(id);
      setCharts(getCharts().filter((other) => other !== chart));
    },
    async getChartData(id, { signal } = {}) {
      const { readChartData } = await import('./data/chart-data.ts');
      return readChartData(services, requireChart(id), signal);
    },
  };
}
