import { createSqlSource } from 'gridshell/sql';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { openDuckDb } from '../../../sql/support/duckdb.ts';
import { createTable } from '../../../sql/support/engine.ts';
import { chooseFromMenu } from '../../support/doors.ts';
import { COLUMNS, stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const ROWS = [
  { id: 1, ccy: 'EUR', desk: 'FX', price: 1 },
  { id: 2, ccy: 'EUR', desk: 'Rates', price: 20 },
  { id: 3, ccy: 'USD', desk: 'FX', price: 300 },
  { id: 4, ccy: 'USD', desk: 'Rates', price: 4 },
];
const table = await createTable(
  await openDuckDb(),
  { id: 'integer', ccy: 'text', desk: 'text', price: 'integer' },
  ROWS,
);
const ask = createSqlSource(table);

const WAIT = { timeout: 10_000 };
const PRICE = { columnId: 'price', aggregation: 'sum' };
const GROUPED = {
  columns: [
    { id: 'group', groupBy: ['ccy', 'desk'] },
    { id: 'price', aggregation: 'sum' },
  ],
};
const TOP_DESK = [{ groupBy: 'desk', ...PRICE, top: 1 }];

// Figures come when they are ready, and not within `act`.
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
});
afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['local rows', { data: ROWS }],
  ['a database', { lazyLoad: true, data: (params) => ask({ ...params }) }],
])('a chart of selected totals over %s', (_, props) => {
  /** Selects cells by their group's keys and their column's position, and returns what their chart draws. */
  async function chartCells(view, cells) {
    const { id, ccy, desk, price } = COLUMNS;
    const defaultState = {
      ...stateWith({ view }),
      globalEntities: { availableColumns: { id, ccy, desk, price } },
    };
    const { api, infiniteApi, dataSourceApi, headers } = await renderShell({ defaultState, ...props });
    const indexOf = (keys) =>
      dataSourceApi.getRowInfoArray().findIndex((row) => row.isGroupRow && row.groupKeys?.join() === keys);
    await expect.poll(() => headers().length, WAIT).toBeGreaterThan(1);
    for (const [keys] of cells) {
      const [parent] = keys.split(',');
      await expect.poll(() => indexOf(parent), WAIT).toBeGreaterThan(-1);
      if (parent !== keys) infiniteApi.expandGroupRow([parent]);
      await expect.poll(() => indexOf(keys), WAIT).toBeGreaterThan(-1);
    }
    for (const [keys, colIndex] of cells)
      infiniteApi.cellSelectionApi.selectCell({ rowIndex: indexOf(keys), colIndex });
    await chooseFromMenu('Charts', 'Chart the selected cells');
    await expect.poll(() => api.chartApi.getCharts(), WAIT).toHaveLength(1);
    return api.chartApi.getChartData(api.chartApi.getCharts()[0].id);
  }

  test('has only the selected groups, where they have several parents', async () => {
    expect(
      await chartCells(GROUPED, [
        ['EUR,Rates', 1],
        ['USD,FX', 1],
      ]),
    ).toEqual({
      categories: ['FX', 'Rates'],
      series: [
        { label: 'EUR', values: [null, 20] },
        { label: 'USD', values: [300, null] },
      ],
    });
  });

  test('leaves out the inner groups that a group filter drops', async () => {
    const { series } = await chartCells({ ...GROUPED, groupFilters: TOP_DESK }, [
      ['EUR', 1],
      ['USD', 1],
    ]);
    expect(series[0].values).toEqual([20, 300]);
  });

  test("keeps a pivot's top group in a column where another leads", async () => {
    const view = {
      pivotGroupColumns: [{ id: 'group', groupBy: ['desk'] }],
      pivotColumns: [{ columnId: 'ccy' }],
      pivotAggregationColumns: [PRICE],
      groupFilters: TOP_DESK,
    };
    expect(
      await chartCells(view, [
        ['FX', 0],
        ['FX', 1],
      ]),
    ).toEqual({
      categories: ['FX'],
      series: [{ label: 'EUR', values: [1] }],
    });
  });
});
