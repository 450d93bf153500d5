import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { chooseFromMenu } from '../../support/doors.ts';
import { setUpLedger } from '../../support/ledger.tsx';

const REVENUE = { columnId: 'revenue', aggregation: 'sum' };
const SHARES = {
  columns: [
    { id: 'group', groupBy: ['customer'] },
    { id: 'region' },
    { id: 'revenue', aggregation: 'sum', showAs: 'percentOfTotal' },
  ],
};

describe.each(['local', 'database'])('over %s rows', (source) => {
  const renderLedger = setUpLedger(source);

  async function readChart(figure, chart = {}) {
    const charts = [{ id: 'c', type: 'bar', x: 'region', y: [{ ...REVENUE, ...figure }], ...chart }];
    const { api } = await renderLedger({ charts }, { modules: { exclude: ['chart'] } });
    return (await api.chartApi.getChartData('c')).series;
  }

  test.each([
    ['percentOfTotal', 'Revenue (% of total)', [0.45, 0.47, 0.08]],
    ['runningTotal', 'Revenue (running total)', [450, 920, 1000]],
    ['changeFromPrevious', 'Revenue (change)', [null, 20, -390]],
    ['rank', 'Revenue (rank)', [2, 1, 3]],
  ])('a figure is shown as %s', async (showAs, label, values) => {
    expect(await readChart({ showAs })).toEqual([{ label, values }]);
  });

  test('a share of the row is one of its category', async () => {
    const [, later] = await readChart({ showAs: 'percentOfRow' }, { splitBy: 'year' });
    expect(later.values).toEqual([expect.closeTo(350 / 450, 10), 1, 1]);
  });

  test('a view that puts the largest first puts the best rank first', async () => {
    const charts = [{ id: 'c', type: 'bar', x: 'region', y: [{ ...REVENUE, showAs: 'rank' }] }];
    const columnSorting = [{ columnId: 'revenue', dir: 'desc' }];
    const { api } = await renderLedger({ charts, columnSorting }, { modules: { exclude: ['chart'] } });
    expect((await api.chartApi.getChartData('c')).series[0].values).toEqual([1, 2, 3]);
  });

  test('a pie ignores showAs', async () => {
    const [{ values }] = await readChart({ showAs: 'rank' }, { type: 'pie' });
    expect(values).toEqual([450, 470, 80]);
  });
});

describe('a new chart', () => {
  const renderLedger = setUpLedger('local');
  const figuresOf = ({ chartApi }) => chartApi.getCharts()[0]?.y;

  test("of the view's groups shows their shares, as percentages", async () => {
    const { api, container } = await renderLedger(SHARES);
    await chooseFromMenu('Charts', 'Chart this view');
    await expect.poll(() => figuresOf(api)).toEqual([{ ...REVENUE, showAs: 'percentOfTotal' }]);
    await expect
      .poll(() => container.querySelector('.gs-chart-picture')?.getAttribute('aria-label'))
      .toContain('Highest: Ada, 42.0%.');
  });

  test('shows an amount of money rather than another sum', async () => {
    const format = { cellFormatType: 'number', style: 'currency', currency: 'USD' };
    const { api } = await renderLedger({
      columns: [
        SHARES.columns[0],
        { id: 'profit', aggregation: 'sum' },
        { id: 'revenue', aggregation: 'sum', format },
      ],
    });
    await chooseFromMenu('Charts', 'Chart this view');
    await expect.poll(() => figuresOf(api)).toEqual([REVENUE]);
  });

  test('is named in the words of its editor, whatever the locale', async () => {
    const y = [{ ...REVENUE, showAs: 'percentOfRow' }];
    await renderLedger(
      { charts: [{ id: 'c', type: 'bar', x: 'region', splitBy: 'year', y }] },
      { locale: 'de-DE' },
    );
    await screen.findByText('Revenue (% of category) by Region and Year', {}, { timeout: 5000 });
  });

  test('of other groups shows plain aggregates', async () => {
    const { api, choose } = await renderLedger(SHARES);
    await choose('region', 'Chart this column');
    expect(figuresOf(api)).toEqual([REVENUE]);
  });
});
