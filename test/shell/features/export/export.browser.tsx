import { readTable } from 'gridshell/files';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { mountShell, refs, stateWith, violations } from '../../support/shell.tsx';

const csv = async (api, options) =>
  (await (await api.exportApi.createFile({ format: 'csv', ...options })).text()).trim().split('\r\n');

const GROUPED = {
  columns: [
    { id: 'g', groupBy: ['desk'] },
    { id: 'traded', aggregation: 'count' },
    { id: 'qty', aggregation: 'sum' },
    { id: 'ccy', exportable: false },
  ],
  columnSorting: [{ columnId: 'qty', dir: 'desc' }],
  groupsCollapsed: true,
  grandTotalRow: 'bottom',
};

/** A server with `count` rows, and the starts of the batches that it was asked for. */
function server(count) {
  const starts = [];
  function data({ lazyLoadStartIndex: start, lazyLoadBatchSize: size }) {
    starts.push(start);
    return {
      data: Array.from({ length: Math.min(size, count - start) }, (_, i) => ({ id: start + i })),
      totalCount: count,
    };
  }
  return {
    starts,
    props: { data, lazyLoad: true, defaultState: stateWith({ view: { columns: refs('id') } }) },
  };
}

test('the view is exported filtered and sorted, and all data as it is', async () => {
  const view = {
    columns: refs('desk', 'value'),
    gridFilter: { expression: '[value] > 20' },
    columnSorting: [{ columnId: 'value', dir: 'desc' }],
  };
  const { api } = await mountShell({ defaultState: stateWith({ view }) });
  expect(await csv(api)).toEqual(['Desk,Value', 'Rates,50', 'Rates,30']);
  const all = JSON.parse(await (await api.exportApi.createFile({ format: 'json', scope: 'all' })).text());
  expect(all.map(({ id, qty }) => [id, qty])).toEqual([
    [1, 3],
    [2, 1],
    [3, 10],
    [4, 2],
  ]);
});

test('closed groups bring their rows, and a count of dates is a number', async () => {
  const { api } = await mountShell({ defaultState: stateWith({ view: GROUPED }) });
  expect(await csv(api)).toEqual([
    'Desk,Traded (count),Quantity (sum),Subtotal of',
    'Rates,1,13,Desk',
    ',,10,',
    ',2024-03-10,3,',
    'FX,2,3,Desk',
    ',2023-12-31,2,',
    ',2024-01-05,1,',
    'Total,3,16,Total',
  ]);
});

test('the total row of a flat view is named in its first column', async () => {
  const { api } = await mountShell();
  api.viewApi.tableViewApi.updateView({
    id: 'main',
    columns: [{ id: 'traded' }, { id: 'qty', aggregation: 'sum' }],
    grandTotalRow: 'top',
    gridFilter: { expression: '[id] = 1' },
  });
  expect(await csv(api)).toEqual(['Traded,Quantity (sum)', 'Total,3', '2024-03-10,3']);
});

test('a pivot is exported with its totals, as numbers', async () => {
  const view = {
    pivotGroupColumns: [{ id: 'g', groupBy: ['desk'] }],
    pivotColumns: [{ columnId: 'ccy' }],
    pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'sum', label: 'Qty' }],
    showTotalColumns: 'end',
    grandTotalRow: 'top',
  };
  const { api, infiniteApi } = await mountShell({ defaultState: stateWith({ view }) });
  const { rows, columnOrder } = await readTable(await api.exportApi.createFile({ format: 'xlsx' }));
  expect(columnOrder).toEqual(['Qty by Desk', 'EUR', 'USD', 'Total']);
  expect(rows.map(Object.values)).toEqual([
    ['Total', 5, 11, 16],
    ['FX', 2, 1, 3],
    ['Rates', 3, 10, 13],
  ]);
  infiniteApi.cellSelectionApi.selectRange({ rowIndex: 1, colIndex: 2 }, { rowIndex: 1, colIndex: 3 });
  expect(await csv(api, { scope: 'selection' })).toEqual(['USD / Qty,Total / Qty', '10,13']);
});

test('a selection keeps its gaps, and an empty one is refused', async () => {
  const {
    api,
    infiniteApi: { cellSelectionApi },
  } = await mountShell();
  await expect(csv(api, { scope: 'selection' })).rejects.toThrow('No cells are selected.');
  cellSelectionApi.selectCell({ rowId: 1, colId: 'desk' });
  cellSelectionApi.selectCell({ rowId: 3, colId: 'value' });
  expect(await csv(api, { scope: 'selection' })).toEqual(['Desk,Value', 'Rates,', ',50']);
});

test('a cell with an error is marked and reported', async () => {
  const columns = { bad: { expression: '[nothing]', dataType: 'number', label: 'Bad' } };
  const { api } = await mountShell({
    defaultState: stateWith({ columns, view: { columns: refs('id', 'bad') } }),
  });
  const warnings = [];
  expect((await csv(api, { onWarning: (message) => warnings.push(message) }))[1]).toBe('1,#ERROR');
  expect(warnings).toEqual([expect.stringContaining('Cells of Bad')]);
});

test('a remote view is exported whole, and cancelling stops the requests', async () => {
  const { starts, props } = server(2500);
  const { api } = await mountShell(props);
  const lines = await csv(api, { batchSize: 1000 });
  expect(lines).toHaveLength(2501);
  expect(lines.at(-1)).toBe('2499');
  expect(starts.filter(Boolean)).toEqual([1000, 2000]);
  const stop = new AbortController();
  const exporting = csv(api, { batchSize: 1000, signal: stop.signal });
  stop.abort(new Error('Stopped'));
  await expect(exporting).rejects.toThrow('Stopped');
  expect(starts.filter(Boolean)).toEqual([1000, 2000]);
});

test("past Excel's limit, the dialog and the API say so before any work", async () => {
  const { starts, props } = server(2_000_000);
  const { api } = await mountShell(props);
  await page.getByRole('button', { name: 'Export' }).click();
  await expect
    .element(page.getByRole('alert'))
    .toHaveTextContent('This is 2,000,000 rows, and an Excel sheet holds 1,048,575.');
  for (const theme of ['light', 'dark']) {
    api.themeApi.setTheme(theme);
    await expect.poll(violations).toEqual([]);
  }
  await expect(api.exportApi.createFile({ format: 'xlsx' })).rejects.toThrow('1,048,576 rows');
  expect(starts.filter(Boolean)).toEqual([]);
});
