import { Adaptable } from 'gridshell';
import { createSqlSource } from 'gridshell/sql';
import { render, screen } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { openDuckDb } from '../../../sql/support/duckdb.ts';
import { createTable } from '../../../sql/support/engine.ts';

const SALES = [
  ['East', 'Acme', 2023, 100, 80, 1],
  ['East', 'Acme', 2024, 300, 150, 3],
  ['East', 'Bolt', 2024, 100, 90, 1],
  ['North', 'Core', 2023, 150, 60, 2],
  ['North', 'Dyno', 2024, 150, 120, 2],
  ['South', 'Echo', 2024, 250, 200, 5],
  ['West', 'Flux', 2024, -50, 10, 1],
].map(([region, customer, year, revenue, cost, units], id) => ({
  id,
  region,
  customer,
  year,
  revenue,
  cost,
  units,
}));
const KINDS = {
  id: 'integer',
  region: 'text',
  customer: 'text',
  year: 'integer',
  revenue: 'float',
  cost: 'float',
  units: 'integer',
};

const availableColumns = {
  ...Object.fromEntries(
    Object.entries(KINDS).map(([field, kind]) => [
      field,
      { field, dataType: kind === 'text' ? 'text' : 'number' },
    ]),
  ),
  margin: { expression: '([revenue] - [cost]) / [revenue]', dataType: 'number' },
  swing: { expression: '[revenue] - 200', dataType: 'number' },
};

const ask = createSqlSource(await createTable(await openDuckDb(), KINDS, SALES));

// Replies come when the database has them, and not within `act`.
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
});
afterEach(() => vi.unstubAllGlobals());

const LOCAL = { data: SALES };
// With two groups in a batch, no reply holds all that a figure is compared with.
const REMOTE = { data: (params) => ask({ ...params }), lazyLoad: { batchSize: 2 } };

const grouped = (column, levels = ['region']) => ({
  columns: [
    { id: 'group', groupBy: levels },
    { id: 'revenue', aggregation: 'sum', ...column },
  ],
  groupsCollapsed: true,
  grandTotalRow: 'bottom',
});
const pivoted = (value) => ({
  pivotGroupColumns: [{ id: 'group', groupBy: ['region'] }],
  pivotColumns: [{ columnId: 'year' }],
  pivotAggregationColumns: [{ columnId: 'revenue', aggregation: 'sum', ...value }],
});
const byRevenue = (filter) => ({ groupBy: 'region', columnId: 'revenue', aggregation: 'sum', ...filter });

async function mount(source, view) {
  const defaultState = {
    globalEntities: { availableColumns },
    view: { currentViewId: 'main', views: [{ id: 'main', ...view }] },
  };
  const {
    adaptableApi: api,
    dataSourceApi,
    infiniteApi,
  } = await new Promise((onReady) => {
    render(
      <Adaptable.Provider
        adaptableId="sales"
        primaryKey="id"
        persistState={false}
        {...{ ...source, defaultState, onReady }}
      >
        <Adaptable.UI />
      </Adaptable.Provider>,
    );
  });
  const rows = () => dataSourceApi.getRowInfoArray();
  return {
    api,
    dataSourceApi,
    infiniteApi,
    /** What the groups on display show, by their own keys, in order. */
    figures: (id = 'revenue', pivotKeys = []) =>
      rows().flatMap((row) => (row.isGroupRow ? [[row.value, row.resultOf(id, pivotKeys)]] : [])),
    keys: () => rows().map((row) => (row.isGroupRow ? row.value : row.data?.id)),
    exported: async () => JSON.parse(await (await api.exportApi.createFile({ format: 'json' })).text()),
  };
}

const byRegion = (...figures) =>
  figures.map((figure, index) => [['East', 'North', 'South', 'West'][index], figure]);

describe.each([
  ['local rows', LOCAL],
  ['a database', REMOTE],
])('with %s', (_name, source) => {
  test.each([
    ['a median', { aggregation: 'median' }, [100, 150, 250, -50], 150],
    [
      'a weighted average',
      { aggregation: 'weightedAvg', weightColumn: 'units' },
      [220, 150, 250, -50],
      2900 / 15,
    ],
    ['the only value', { aggregation: 'only' }, [null, 150, 250, -50], null],
    ['shares of the total', { showAs: 'percentOfTotal' }, [0.5, 0.3, 0.25, -0.05], 1],
    ['running totals', { showAs: 'runningTotal' }, [500, 800, 1050, 1000], null],
    ['changes', { showAs: 'changeFromPrevious' }, [null, -200, -50, -300], null],
    [
      'ranks of a formula on totals',
      { id: 'margin', aggregation: 'expression', showAs: 'rank' },
      [3, 2, 4, 1],
      null,
    ],
  ])('groups, the grand total and an export show %s', async (_what, column, figures, total) => {
    const { id = 'revenue' } = column;
    const shell = await mount(source, grouped(column));
    await expect.poll(() => shell.figures(id)).toEqual(byRegion(...figures));
    await expect.poll(() => shell.dataSourceApi.getTotal(id)).toBe(total);
    const lines = await shell.exported();
    expect([0, 4, 7, 9, 11].map((index) => lines[index][id])).toEqual([...figures, total]);
  });

  test('shares are of the rows that pass the filters', async () => {
    const shell = await mount(source, {
      ...grouped({ showAs: 'percentOfTotal' }),
      gridFilter: { expression: '[year] = 2023' },
    });
    await expect.poll(shell.figures).toEqual(byRegion(0.4, 0.6));
  });

  test('a header says what its figures are', async () => {
    await mount(source, grouped({ aggregation: 'avg', showAs: 'rank' }));
    expect(await screen.findByRole('columnheader', { name: /revenue \(avg, rank\)/ })).toBeDefined();
  });

  test('a new showAs takes effect on a formula on totals', async () => {
    const shell = await mount(source, grouped({ id: 'margin', aggregation: 'expression' }));
    await expect.poll(() => shell.figures('margin')).toEqual(byRegion(0.36, 0.4, 0.2, 1.2));
    shell.api.viewApi.updateColumn('margin', { showAs: 'rank' });
    await expect.poll(() => shell.figures('margin')).toEqual(byRegion(3, 2, 4, 1));
  });

  test('an ascending sort by rank starts with 1', async () => {
    const columnSorting = [{ columnId: 'margin', dir: 'asc' }];
    const shell = await mount(source, {
      ...grouped({ id: 'margin', aggregation: 'expression', showAs: 'rank' }),
      columnSorting,
    });
    await expect.poll(shell.keys).toEqual(['West', 'North', 'East', 'South']);
  });

  test.each([
    ['percentOfRow', [0.8, 0.5, 1, 1]],
    ['percentOfColumn', [400 / 750, 0.2, 250 / 750, -50 / 750]],
    ['rank', [1, 3, 2, 4]],
  ])('a pivot shows %s', async (showAs, figures) => {
    const shell = await mount(source, pivoted({ showAs }));
    await expect.poll(() => shell.figures('revenue', [2024])).toEqual(byRegion(...figures));
  });

  test('shares and exports cover the groups that remain', async () => {
    const shell = await mount(source, {
      ...grouped({ showAs: 'percentOfTotal' }),
      groupFilters: [byRevenue({ top: 2 })],
    });
    await expect.poll(shell.figures).toEqual(byRegion(0.625, 0.375));
    expect(await shell.exported()).toHaveLength(8);
  });

  test('the top one of each parent keeps its ties', async () => {
    const groupFilters = [
      byRevenue({ groupBy: 'customer', top: 1 }),
      byRevenue({ predicates: [{ predicateId: 'Positive' }] }),
    ];
    const shell = await mount(source, { ...grouped({}, ['region', 'customer']), groupFilters });
    await expect.poll(shell.figures).toEqual(byRegion(400, 300, 250));
  });

  test('a group filter tests a formula on totals that the view does not show', async () => {
    const predicates = [{ predicateId: 'Between', inputs: [0.3, 0.4] }];
    const groupFilters = [{ groupBy: 'region', columnId: 'margin', aggregation: 'expression', predicates }];
    const shell = await mount(source, { ...pivoted(), groupFilters });
    await expect.poll(shell.keys).toEqual(['East', 'North']);
  });

  test('a change of a group filter takes effect', async () => {
    const shell = await mount(source, { ...grouped(), groupFilters: [byRevenue({ top: 1 })] });
    await expect.poll(shell.keys).toEqual(['East']);
    shell.api.viewApi.tableViewApi.updateView({ groupFilters: [byRevenue({ bottom: 1 })] });
    await expect.poll(shell.keys).toEqual(['West']);
  });

  test('groups are sorted by size, and stay so when the direction turns', async () => {
    const columnSorting = [{ columnId: 'swing', dir: 'asc', absolute: true }];
    const shell = await mount(source, { ...grouped({ id: 'swing', aggregation: 'min' }), columnSorting });
    await expect.poll(shell.keys).toEqual(['North', 'South', 'East', 'West']);
    shell.infiniteApi.toggleSortingForColumn('swing');
    await expect.poll(shell.keys).toEqual(['West', 'East', 'North', 'South']);
  });

  test('rows are sorted by size', async () => {
    const columnSorting = [{ columnId: 'swing', dir: 'desc', absolute: true }];
    const shell = await mount(source, { columns: [{ id: 'swing' }], columnSorting });
    await expect.poll(shell.keys).toEqual([6, 0, 1, 2, 3, 4, 5]);
  });
});

test('an update brings a group into the top, and changes the share of one that it does not touch', async () => {
  const shell = await mount(LOCAL, {
    ...grouped({ showAs: 'percentOfTotal' }),
    groupFilters: [byRevenue({ top: 2 })],
  });
  await shell.dataSourceApi.updateData({ id: 6, revenue: 1500 });
  await expect.poll(shell.figures).toEqual([
    ['East', 0.25],
    ['West', 0.75],
  ]);
});

test('a group filter that cannot run says why, and keeps all groups', async () => {
  const shell = await mount(LOCAL, {
    ...grouped(),
    groupFilters: [byRevenue({ aggregation: 'weightedAvg', top: 1 })],
  });
  expect(await screen.findAllByText(/needs a column of weights/)).not.toHaveLength(0);
  expect(shell.keys()).toHaveLength(4);
});

test.each([
  ['showAs', grouped({ showAs: 'rank' })],
  ['median', grouped({ aggregation: 'median' })],
  ['groupFilters', { ...grouped(), groupFilters: [byRevenue({ top: 1 })] }],
  [
    'absolute',
    { columns: [{ id: 'revenue' }], columnSorting: [{ columnId: 'revenue', dir: 'asc', absolute: true }] },
  ],
])('the reply of a server that does not know %s is refused', async (name, view) => {
  const shell = await mount(
    { lazyLoad: true, data: (params) => ask({ ...params, requires: undefined }) },
    view,
  );
  expect(await screen.findByText(new RegExp(`does not support ${name}`))).toBeDefined();
  await expect(shell.exported()).rejects.toThrow(`does not support ${name}`);
});
