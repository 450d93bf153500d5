import { expect, test } from 'vitest';
import { mountShell, refs, stateWith } from '../../support/shell.tsx';

const DOLLARS = { cellFormatType: 'number', style: 'currency' };
const LONG_NAME = 'Consolidated Amalgamated Holdings plc';
const columns = {
  client: { field: 'client', dataType: 'text', label: 'Client' },
  revenue: { field: 'revenue', dataType: 'number', label: 'Revenue', format: DOLLARS },
  double: { expression: '[revenue] * 2', dataType: 'number', label: 'Double', format: DOLLARS },
  long: { field: 'id', dataType: 'number', label: 'Number of the order in the old ledger system' },
};
const data = Array.from({ length: 200 }, (_, id) => ({
  id,
  client: id % 2 ? LONG_NAME : 'Acme',
  desk: `Desk number ${id % 12} of the trading floor`,
  revenue: 123_456_789 + id,
}));

const mountView = (view, rows = data) =>
  mountShell({ data: rows, defaultState: stateWith({ columns, view }) });
const widthOf = (shell, id) => shell.header(id).offsetWidth;
const cutTexts = ({ container }) =>
  [...container.querySelectorAll('.gs-header-text, .gs-cell, .gs-cell-text')]
    .filter((element) => element.scrollWidth > element.clientWidth || element.querySelector('.gs-stand-in'))
    .map((element) => element.textContent);

test('columns with no width fit their headers and first rows, and a feed does not move them', async () => {
  const shell = await mountView({ columns: refs('client', 'revenue', 'long') });
  await expect.poll(() => cutTexts(shell)).toEqual([]);
  const width = widthOf(shell, 'revenue');
  await shell.dataSourceApi.updateData({ id: 0, revenue: 1e14 });
  await expect.poll(() => shell.column('revenue')[0]).toBe('$100,000,000,000,000.00');
  expect(widthOf(shell, 'revenue')).toBe(width);
});

test('a column grows for a number that sorting brings up', async () => {
  const shell = await mountView({ columns: refs('revenue') }, [...data, { id: 200, revenue: 1e14 }]);
  shell.api.viewApi.tableViewApi.updateView({ columnSorting: [{ columnId: 'revenue', dir: 'desc' }] });
  await expect.poll(() => shell.column('revenue')[0]).toBe('$100,000,000,000,000.00');
  await expect.poll(() => cutTexts(shell)).toEqual([]);
});

test('a calculated column is fitted when it scrolls into view', async () => {
  const wide = ['id', 'desk', 'ccy'].map((id) => ({ id, width: 900 }));
  const shell = await mountView({ columns: [...wide, ...refs('double')] });
  shell.infiniteApi.scrollColumnIntoView('double');
  await expect.poll(() => shell.column('double')[0]).toBe('$246,913,578.00');
  await expect.poll(() => cutTexts(shell)).toEqual([]);
  const rightOf = (element) => element.getBoundingClientRect().right;
  expect(rightOf(shell.header('double'))).toBeLessThanOrEqual(rightOf(shell.container));
});

test('a wide column shortens a computed ratio, and shows a stored fraction whole', async () => {
  const ratio = { expression: '[price] / 3', dataType: 'number' };
  const view = { columns: ['price', 'ratio'].map((id) => ({ id, width: 300 })) };
  const shell = await mountShell({
    data: [{ id: 1, price: 1.00000000001 }],
    defaultState: stateWith({ columns: { ratio }, view }),
  });
  const standIn = shell.cell(0, 'ratio').querySelector('.gs-stand-in');
  expect(standIn.dataset.text).toBe('0.333333333');
  expect(standIn.offsetWidth).toBe(standIn.parentElement.offsetWidth);
  expect(shell.column('ratio')).toEqual(['0.333333333336667']);
  expect(shell.cell(0, 'price').querySelector('.gs-stand-in')).toBeNull();
});

test('a width that is given stays', async () => {
  const shell = await mountView({ columns: [{ id: 'client', width: 90 }] });
  expect(widthOf(shell, 'client')).toBe(90);
});

test("a pivot's columns fit, and its labels stay while it scrolls", async () => {
  const shell = await mountView({
    pivotGroupColumns: [{ id: 'group', groupBy: ['client'] }],
    pivotColumns: [{ columnId: 'desk' }],
    pivotAggregationColumns: [{ columnId: 'revenue', aggregation: 'sum' }],
  });
  await expect.poll(() => cutTexts(shell)).toEqual([]);
  const { left } = shell.cell(0, 'group').getBoundingClientRect();
  shell.infiniteApi.scrollLeft = 1500;
  await expect.poll(() => shell.headers()).toContain('Desk number 5 of the trading floor');
  expect(shell.cell(0, 'group').getBoundingClientRect().left).toBe(left);
  expect(cutTexts(shell)).toEqual([]);
});
