// A formula on totals reads each operand by its own aggregation, so the shell's guesses must not distort it.
import { act, fireEvent, screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { click } from '../../support/doors.ts';
import { refs } from '../../support/fixture.ts';
import { setUpLedger } from '../../support/ledger.tsx';

const renderLedger = setUpLedger('local');
const WAIT = { timeout: 5000 };

const calculated = (expression) => ({ expression, dataType: 'number', label: 'Result' });
const PRICES = {
  price: { field: 'revenue', dataType: 'number', label: 'Sale price' },
  bid: { field: 'profit', dataType: 'number', label: 'Bid' },
};

async function groupWith(expression, ids, view = {}) {
  const shell = await renderLedger(
    { columns: refs('region', ...ids), ...view },
    { columns: { ...PRICES, result: calculated(expression) } },
  );
  await shell.choose('region', 'Group by this column');
  const aggregationOf = (id) =>
    shell.api.viewApi.getCurrentView().columns.find((column) => column.id === id).aggregation;
  return { ...shell, aggregationOf };
}

test('a ratio over a price is a ratio of sums', async () => {
  const { column, aggregationOf } = await groupWith('[profit] / [price]', ['price', 'profit', 'result']);
  expect(aggregationOf('price')).toBeUndefined();
  await expect.poll(() => Number(column('result')[0]), WAIT).toBeCloseTo(-10 / 450, 6);
});

test('a ratio of two prices leaves both averaged', async () => {
  const { aggregationOf } = await groupWith('[bid] / [price]', ['price', 'bid', 'result']);
  expect(aggregationOf('price')).toBe('avg');
  expect(aggregationOf('result')).toBe('expression');
});

test.each([
  ['[margin] * 100', ['margin'], 'expression'],
  ['[margin] * 100', [], 'avg'],
  ['100 * [profit] / [revenue]', [], 'expression'],
  ['[price] * [year] / [profit]', ['price'], 'avg'],
  ['IF([customer] = "Ada", [revenue], 0) / [revenue]', [], 'avg'],
])('%s beside the columns %j gets %s', async (expression, ids, aggregation) => {
  const { aggregationOf } = await groupWith(expression, [...ids, 'result']);
  expect(aggregationOf('result')).toBe(aggregation);
});

test("a first grouping does not change a chart's ratio", async () => {
  const charts = [
    { id: 'c', type: 'bar', x: 'region', y: [{ columnId: 'result', aggregation: 'expression' }] },
  ];
  const { api } = await groupWith('[profit] / [price]', ['price'], { charts });
  const { series } = await api.chartApi.getChartData('c');
  expect(series[0].values[0]).toBeCloseTo(-10 / 450, 6);
});

test('a price that is added to the values does not change a ratio', async () => {
  const { aggregationOf } = await groupWith('[profit] / [price]', ['price', 'result']);
  await click('Fields');
  const panel = await screen.findByRole('complementary', { name: 'Fields' }, WAIT);
  fireEvent.click(within(panel).getByRole('button', { name: 'Sale price' }));
  fireEvent.click(within(await screen.findByRole('menu', {}, WAIT)).getByText('Add to Values'));
  await expect.poll(() => aggregationOf('price'), WAIT).toBe('sum');
});

test('a pivot made from a table does not sum a ratio that another one reads', async () => {
  const { api, choose } = await groupWith('[margin] * 100', ['customer', 'margin', 'result']);
  await choose('customer', 'Pivot by this column');
  expect(api.viewApi.getCurrentView().pivotAggregationColumns).toMatchObject([
    { columnId: 'margin', aggregation: 'expression' },
    { columnId: 'result', aggregation: 'avg' },
  ]);
});

test.each([
  ['avg', 1],
  ['median', 1],
  ['count', 0],
])('an operand that is changed to %s raises %i warnings', async (aggregation, count) => {
  const { api } = await groupWith('[profit] / [revenue]', ['revenue', 'profit', 'result']);
  const { columns } = api.viewApi.getCurrentView();
  const changed = columns.map((column) => (column.id === 'revenue' ? { ...column, aggregation } : column));

  act(() => api.viewApi.tableViewApi.updateView({ columns: changed }));

  expect(screen.queryAllByText(/“Result” is now computed from totals/)).toHaveLength(count);
});
