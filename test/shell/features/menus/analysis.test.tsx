import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { click, columnMenuKeys, userWith } from '../../support/doors.ts';
import { groupedBy, setUpLedger } from '../../support/ledger.tsx';

const aggregationsOf = (api) =>
  Object.fromEntries(
    api.viewApi
      .getCurrentView()
      .columns.flatMap(({ id, aggregation }) => (aggregation ? [[id, aggregation]] : [])),
  );

describe.each(['local', 'database'])('on %s rows', (source) => {
  const renderLedger = setUpLedger(source);

  test.each([
    ['Year', ['2023 (1)', '2024 (5)'], ['100', '820']],
    ['Quarter', ['Q4 2023 (1)', 'Q1 2024 (4)', 'Q2 2024 (1)'], ['100', '620', '200']],
    ['Month', ['Dec 2023 (1)', 'Jan 2024 (2)', 'Feb 2024 (2)', 'Apr 2024 (1)'], ['100', '350', '270', '200']],
    [
      'Week',
      ['2023-W52 (1)', '2024-W01 (1)', '2024-W03 (1)', '2024-W06 (2)', '2024-W14 (1)'],
      ['100', '300', '50', '270', '200'],
    ],
  ])('grouping by %s gives closed groups with their sums', async (period, labels, sums) => {
    const { choose, expectColumn, column } = await renderLedger();
    await choose('sold', 'Group by period', period);
    await expectColumn('revenue', [...sums, '80', '1000']);
    expect(column('group').slice(0, -1)).toEqual([...labels, '(Blank) (1)']);
  });

  test('bins get a round width that suits the values, or the one that is typed', async () => {
    const { choose, expectColumn, column } = await renderLedger();
    await choose('revenue', 'Group in bins…');
    const width = await screen.findByRole('textbox', { name: 'Width of a bin' }, { timeout: 5000 });
    await expect.poll(() => width.value).toBe('20');
    fireEvent.change(width, { target: { value: '0' } });
    expect((await screen.findByRole('button', { name: 'Apply' })).disabled).toBe(true);
    fireEvent.change(width, { target: { value: '200' } });
    await click('Apply');
    await expectColumn('revenue', ['250', '750', '1000']);
    expect(column('group').slice(0, 2)).toEqual(['0 – 200 (4)', '200 – 400 (3)']);
  });

  test('pivoting by a period defines its column in the new view alone', async () => {
    const view = groupedBy('region');
    const { api, choose, headers } = await renderLedger({
      ...view,
      columns: [...view.columns, { id: 'sold' }],
    });
    await choose('sold', 'Pivot by period', 'Quarter');
    await expect.poll(() => headers().join()).toContain('Q1 2024');
    expect(api.viewApi.getViews()[0].privateEntities).toBeUndefined();
    expect(api.viewApi.getCurrentView().label).toBe('Main by Sold (quarter)');
  });

  test('a figure shows as a share of the total', async () => {
    const { choose, expectColumn } = await renderLedger(groupedBy('region'));
    await choose('revenue', 'Show as', 'Share of the total');
    await expectColumn('revenue', ['45.0%', '47.0%', '8.0%', '100.0%']);
  });

  test('an average takes its weight from the menu', async () => {
    const { choose, column } = await renderLedger({ columns: [{ id: 'year' }] });
    await choose('year', 'Aggregate', 'Weighted average by', 'Revenue');
    await expect.poll(() => column('year').at(-1)).toContain('2023.9');
  });

  test('a column sorts by absolute size', async () => {
    const { choose, expectColumn } = await renderLedger();
    await choose('profit', 'Sort by absolute size');
    await expectColumn('profit', ['-90', '50', '30', '-20', '15', '10', '5']);
  });
});

describe('a first grouping', () => {
  const renderLedger = setUpLedger('local');

  test('totals amounts and ratios, but no ids or years', async () => {
    const { api, choose } = await renderLedger();
    await choose('region', 'Group by this column');
    expect(aggregationsOf(api)).toEqual({ revenue: 'sum', profit: 'sum', margin: 'expression' });
  });

  test.each([
    ['Unit price', 'avg'],
    ['Order no.', undefined],
    ['customerId', undefined],
    ['Paid', 'sum'],
    ['Number of items', 'sum'],
  ])('a column called %s gets %s', async (label, aggregation) => {
    const columns = { other: { field: 'profit', dataType: 'number', label } };
    const { api, choose } = await renderLedger({ columns: [{ id: 'region' }, { id: 'other' }] }, { columns });
    await choose('region', 'Group by this column');
    expect(aggregationsOf(api).other).toBe(aggregation);
  });

  test('leaves chosen aggregations alone', async () => {
    const { api, choose } = await renderLedger({
      columns: [{ id: 'region' }, { id: 'revenue', aggregation: 'max' }, { id: 'profit' }],
    });
    await choose('region', 'Group by this column');
    expect(aggregationsOf(api)).toEqual({ revenue: 'max' });
  });

  test('is one undo step', async () => {
    const { api, choose } = await renderLedger();
    const before = api.viewApi.getCurrentView();
    await choose('sold', 'Group by period', 'Month');
    await api.historyApi.undo();
    expect(api.viewApi.getCurrentView()).toEqual(before);
  });

  test('by month gets a later year outside it, and reuses its column', async () => {
    const { api, choose } = await renderLedger();
    for (const period of ['Month', 'Year', 'Month']) await choose('sold', 'Group by period', period);
    const view = api.viewApi.getCurrentView();
    expect(view.columns[0].groupBy).toEqual(['soldYear', 'soldMonth']);
    expect(Object.keys(view.privateEntities.availableColumns)).toEqual(['soldMonth', 'soldYear']);
  });

  test('by a period keeps what the host forbids for the column', async () => {
    const { api, choose } = await renderLedger({ columns: [{ id: 'sold', exportable: false }] });
    await choose('sold', 'Group by period', 'Day');
    expect(api.viewApi.getCurrentView().privateEntities.availableColumns.soldDay.exportable).toBe(false);
  });

  test('by a period is not offered to a user who may not define columns', async () => {
    const shell = await renderLedger({}, userWith('view_view', 'view_edit'));
    expect(columnMenuKeys(shell, 'sold')).toContain('group');
    expect(columnMenuKeys(shell, 'sold')).not.toContain('group-period');
  });
});

describe('a ratio that is added to a pivot', () => {
  const renderLedger = setUpLedger('local');

  test.each([undefined, 'sum'])(
    'is a formula on totals, where its own aggregation is %s',
    async (aggregation) => {
      const columns = {
        margin: { expression: '[profit] / [revenue]', dataType: 'number', label: 'Margin', aggregation },
      };
      const view = { pivotColumns: [], pivotGroupColumns: [{ id: 'group', groupBy: ['region'] }] };
      const { api, choose } = await renderLedger(view, { columns });
      await choose('group', 'Add a value', 'Margin');
      expect(api.viewApi.getCurrentView().pivotAggregationColumns).toEqual([
        { columnId: 'margin', aggregation: 'expression' },
      ]);
    },
  );
});
