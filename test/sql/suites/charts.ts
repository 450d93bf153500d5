import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { Adaptable, useAdaptableApi } from '../../../src/index.ts';
import { mapValues } from '../support/engine.ts';
import { canonical } from '../support/local.ts';
import { loadSample, ZONE } from '../support/sample.ts';

const CALCULATED = {
  each: { expression: '[price] / [qty]', dataType: 'number' },
  month: { expression: 'MONTH([day])', dataType: 'date' },
};

const figure = (columnId, aggregation, weightColumn) => ({ columnId, aggregation, weightColumn });
const sumOfPrice = [figure('price', 'sum')];
const everyAggregation = [
  ...['sum', 'avg', 'min', 'max', 'count', 'distinct', 'median', 'only'].map((name) => figure('price', name)),
  figure('price', 'weightedAvg', 'qty'),
  figure('each', 'expression'),
];

const CHARTS = {
  'every aggregation by text': { type: 'bar', x: 'name', y: everyAggregation },
  'every aggregation under a split': { type: 'bar', x: 'qty', y: everyAggregation, splitBy: 'flag' },
  'rows by a boolean': { type: 'pie', x: 'flag', y: [] },
  'a line over days': { type: 'line', x: 'day', y: sumOfPrice, splitBy: 'qty' },
  'an area over months': { type: 'area', x: 'month', y: sumOfPrice },
  'a histogram': { type: 'histogram', x: 'price', y: [] },
  'a split histogram of a figure': { type: 'histogram', x: 'qty', y: sumOfPrice, splitBy: 'flag' },
  'selected rows': {
    type: 'bar',
    x: 'qty',
    y: sumOfPrice,
    only: [{ values: [3, 5, 8, 13, 21, 34, 55, 89] }],
  },
  'selected groups': {
    type: 'bar',
    x: 'qty',
    y: sumOfPrice,
    only: [{ columnId: 'desk', values: ['FX', null] }],
  },
};

const VIEWS = {
  'all rows': {},
  'filters and a sort': {
    columnFilters: [{ columnId: 'qty', predicates: [{ predicateId: 'NotIn', inputs: [0, 1] }] }],
    gridFilter: { expression: '[price] > -2' },
    columnSorting: [{ columnId: 'qty', dir: 'desc' }],
  },
  'a group filter': {
    columns: [{ id: 'group', groupBy: ['flag', 'qty'] }],
    groupFilters: [{ groupBy: 'qty', columnId: 'price', aggregation: 'sum', top: 4 }],
  },
};

/** The chart API of a shell with no screen. */
function openShell({ dataTypes }, view, props) {
  const stored = mapValues(dataTypes, (dataType, field) => ({ field, dataType }));
  const charts = Object.entries(CHARTS).map(([id, chart]) => ({ id, ...chart }));
  const defaultState = {
    globalEntities: { availableColumns: { ...stored, ...CALCULATED } },
    view: { currentViewId: 'main', views: [{ id: 'main', columns: [{ id: 'id' }], ...view, charts }] },
  };
  const found = [];
  function Reader() {
    found.push(useAdaptableApi());
    return null;
  }
  const shellProps = {
    adaptableId: 'charts',
    primaryKey: 'id',
    locale: 'en',
    persistState: false,
    defaultState,
  };
  renderToString(createElement(Adaptable.Provider, { ...shellProps, ...props }, createElement(Reader)));
  return found[0].chartApi;
}

async function readChart(chartApi, id) {
  const { categories, series } = await chartApi.getChartData(id);
  return {
    categories,
    series: series.map(({ label, values }) => ({
      label,
      values: values.map((value) => canonical(value, 'number')),
    })),
  };
}

/** Holds the charts of an engine's table to those of the same rows in the browser. */
export function describeCharts(engine) {
  // A server that has no AdaptableQL cannot put numbers in bins.
  if (engine.isPlain) return;
  describe.each(Object.entries(VIEWS))('charts of %s', (_, view) => {
    const sample = loadSample(engine);
    test.each(Object.keys(CHARTS))('%s', async (id) => {
      const data = ({ signal: _signal, ...request }) => sample.ask({ ...request, timeZone: ZONE });
      const local = await readChart(openShell(sample, view, { data: sample.rows }), id);
      const remote = await readChart(openShell(sample, view, { data, lazyLoad: true }), id);
      expect(local.categories.length).toBeGreaterThan(1);
      expect(remote).toEqual(local);
    });
  });
}
