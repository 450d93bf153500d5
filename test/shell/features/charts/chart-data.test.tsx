import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { stateWith, TRADES } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const QUANTITY = { columnId: 'qty', aggregation: 'sum' };

/** A shell with one chart, by default of the quantity by desk. No user sees it, so only the API reads it. */
async function renderChart(chart = {}, { view = {}, props = {}, ...state } = {}) {
  const charts = [{ id: 'c', type: 'bar', x: 'desk', y: [QUANTITY], ...chart }];
  const defaultState = stateWith({ view: { ...view, charts }, ...state });
  const shell = await renderShell({ defaultState, modules: { exclude: ['chart'] }, ...props });
  const read = () => shell.api.chartApi.getChartData('c');
  return { ...shell, read, values: async () => (await read()).series[0].values };
}

describe('figures', () => {
  test('a bar chart has a value for each category, in the order of the categories', async () => {
    const { read } = await renderChart();
    expect(await read()).toEqual({
      categories: ['FX', 'Rates'],
      series: [{ label: 'Quantity (sum)', values: [3, 13] }],
    });
  });

  test('with no figure it counts rows', async () => {
    const { read } = await renderChart({ x: 'live', y: [] });
    expect(await read()).toEqual({
      categories: ['false', 'true', '(Blank)'],
      series: [{ label: 'Rows', values: [1, 2, 1] }],
    });
  });

  test('a split makes a series of each value, with a gap where there are no rows', async () => {
    const { read } = await renderChart({ splitBy: 'live' });
    expect((await read()).series).toEqual([
      { label: 'false', values: [1, null] },
      { label: 'true', values: [null, 13] },
      { label: '(Blank)', values: [2, null] },
    ]);
  });

  test.each([
    [{ aggregation: 'avg' }, [20, 7.5]],
    [{ aggregation: 'min' }, [20, 5]],
    [{ aggregation: 'count' }, [1, 2]],
    [{ aggregation: 'median' }, [20, 7.5]],
    [{ aggregation: 'only' }, [20, null]],
    [{ aggregation: 'weightedAvg', weightColumn: 'qty' }, [20, expect.closeTo(80 / 13, 10)]],
  ])('%o', async (figure, expected) => {
    const { values } = await renderChart({ y: [{ columnId: 'price', ...figure }] });
    expect(await values()).toEqual(expected);
  });

  test('a ratio is by default the ratio of the totals', async () => {
    const columns = { each: { expression: '[value] / [qty]', dataType: 'number' } };
    const { values } = await renderChart({ y: [{ columnId: 'each' }] }, { columns });
    expect(await values()).toEqual([expect.closeTo(20 / 3, 10), expect.closeTo(80 / 13, 10)]);
  });

  test('a histogram has its empty bins too, and none for blanks', async () => {
    const data = [0.3, 0.3, 0.59, 2.9, null].map((price, id) => ({ id, price }));
    const { read } = await renderChart({ type: 'histogram', x: 'price', y: [] }, { props: { data } });
    const { categories, series } = await read();
    expect(categories.slice(0, 3)).toEqual(['0.3 – 0.4', '0.4 – 0.5', '0.5 – 0.6']);
    expect(series[0].values).toEqual([2, 0, 1, ...Array(23).fill(0), 1]);
  });

  test('categories take the format and the labels of their column', async () => {
    const columns = {
      traded: {
        field: 'traded',
        dataType: 'date',
        format: { cellFormatType: 'date', dateFormat: 'd MMM yyyy' },
      },
      desk: { field: 'desk', dataType: 'text', options: [{ value: 'FX', label: 'Currencies' }, 'Rates'] },
    };
    const { read } = await renderChart({ type: 'line', x: 'traded', splitBy: 'desk' }, { columns });
    const { categories, series } = await read();
    expect(categories).toEqual(['31 Dec 2023', '5 Jan 2024', '10 Mar 2024', '(Blank)']);
    expect(series.map(({ label }) => label)).toEqual(['Currencies', 'Rates']);
  });

  test('bars follow a sort by their figure', async () => {
    const { read } = await renderChart({}, { view: { columnSorting: [{ columnId: 'qty', dir: 'desc' }] } });
    expect((await read()).categories).toEqual(['Rates', 'FX']);
  });

  test('bars follow a custom sort', async () => {
    const customSort = { desks: { scope: { columns: ['desk'] }, sortedValues: ['Rates'] } };
    const { read } = await renderChart({}, { view: { customSorts: ['desks'] }, customSort });
    expect((await read()).categories).toEqual(['Rates', 'FX']);
  });

  test('it waits for rows that are loading', async () => {
    const { promise, resolve } = deferred();
    const { values } = await renderChart({}, { props: { data: () => promise } });
    const reading = values();
    await act(async () => resolve(TRADES));
    expect(await reading).toEqual([3, 13]);
  });
});

function deferred() {
  let resolve;
  const promise = new Promise((given) => {
    resolve = given;
  });
  return { promise, resolve };
}

describe('filters', () => {
  test('a column filter', async () => {
    const { api, values } = await renderChart();
    act(() =>
      api.filterApi.setColumnFilter({
        columnId: 'ccy',
        predicates: [{ predicateId: 'In', inputs: ['EUR'] }],
      }),
    );
    expect(await values()).toEqual([2, 3]);
  });

  test('the grid filter', async () => {
    const { values } = await renderChart({}, { view: { gridFilter: { expression: '[qty] > 1' } } });
    expect(await values()).toEqual([2, 13]);
  });

  test('a quick search that filters', async () => {
    const { values } = await renderChart({}, { quickSearch: { searchText: 'usd', filterRows: true } });
    expect(await values()).toEqual([1, 10]);
  });

  test('a group filter on another column than the categories', async () => {
    const view = {
      columns: [{ id: 'group', groupBy: ['ccy'] }, { id: 'desk' }],
      groupFilters: [{ groupBy: 'ccy', columnId: 'qty', aggregation: 'sum', top: 1 }],
    };
    const { values } = await renderChart({}, { view });
    expect(await values()).toEqual([1, 10]);
  });

  test("the chart's own rows", async () => {
    const { values } = await renderChart({ only: [{ values: [1, 2] }] });
    expect(await values()).toEqual([1, 3]);
  });
});

describe('saved state', () => {
  const columns = { twice: { expression: '[qty] * 2', dataType: 'number' } };

  test('a deleted column leaves the charts that used it', async () => {
    const { api } = await renderChart(
      { y: [QUANTITY, { columnId: 'twice' }], splitBy: 'twice' },
      { columns },
    );
    act(() => api.calculatedColumnApi.deleteCalculatedColumn('twice'));
    expect(api.chartApi.getCharts()).toEqual([{ id: 'c', type: 'bar', x: 'desk', y: [QUANTITY] }]);
  });

  test('an exported view brings the columns of its charts', async () => {
    const { api } = await renderChart({ x: 'twice' }, { columns, view: { columns: [{ id: 'id' }] } });
    const { globalEntities } = JSON.parse(await api.stateTransferApi.exportView());
    expect(globalEntities.availableColumns).toHaveProperty('twice');
  });
});

describe('refusals', () => {
  test('a scatter has no categories', async () => {
    const { read } = await renderChart({ type: 'scatter', x: 'price' });
    await expect(read()).rejects.toThrow('is a scatter');
  });

  test('an unknown chart is named', async () => {
    const { api } = await renderChart();
    await expect(api.chartApi.getChartData('other')).rejects.toThrow('no chart "other"');
  });

  test('a new chart cannot name an unknown column', async () => {
    const { api } = await renderChart();
    expect(() => api.chartApi.setChart({ id: 'new', type: 'bar', x: 'nowhere' })).toThrow(
      'no column "nowhere"',
    );
  });

  test('too many categories name the limit', async () => {
    const data = Array.from({ length: 5001 }, (_, id) => ({ id, quantity: 1 }));
    const { read } = await renderChart({ x: 'id' }, { props: { data } });
    await expect(read()).rejects.toThrow('5001 categories, and 5000 is the limit');
  });
});
