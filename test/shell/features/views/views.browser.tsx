import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountShell, refs, stateWith, TRADES } from '../../support/shell.tsx';

const withView = (view, more) => mountShell({ defaultState: stateWith({ view, ...more }) });
// The middle of a header is where its filter box begins.
const title = (header) => header.querySelector('.gs-header-text');

test('shows all five types and a calculated column', async () => {
  const { table } = await mountShell();
  await expect
    .poll(() => table()[0])
    .toEqual(['1', 'Rates', 'EUR', '10', '3', '2024-03-10', 'true', 'a, b', '30']);
});

test('a click on a header sorts the view, and Shift adds a key', async () => {
  const { api, header, column } = await mountShell();
  await userEvent.click(title(header('desk')));
  await userEvent.click(title(header('qty')), { modifiers: ['Shift'] });
  expect(api.viewApi.getCurrentView().columnSorting).toEqual([
    { columnId: 'desk', dir: 'asc' },
    { columnId: 'qty', dir: 'asc' },
  ]);
  await expect.poll(() => column('id')).toEqual(['2', '4', '1', '3']);
});

test('a sort that is set through the API replaces the old one, and puts blank dates last', async () => {
  const { api, column } = await withView({ columnSorting: [{ columnId: 'desk', dir: 'asc' }] });
  api.viewApi.setColumnSorting([{ columnId: 'traded', dir: 'desc' }]);
  await expect.poll(() => column('id')).toEqual(['1', '2', '4', '3']);
});

test('the callbacks of one gesture are one undo step', async () => {
  const { api, infiniteApi, headers } = await withView({ columns: refs('id', 'desk', 'price') });
  infiniteApi.setPinningForColumn('price', 'start');
  infiniteApi.setColumnOrder(['price', 'desk', 'id']);
  await expect.poll(headers).toEqual(['Price', 'Desk', 'Id']);
  infiniteApi.setVisibilityForColumn('desk', false);
  await expect.poll(headers).toEqual(['Price', 'Id']);
  api.stateApi.undo();
  expect(api.viewApi.getCurrentView().columns).toEqual([
    { id: 'price', pinned: 'start' },
    { id: 'desk' },
    { id: 'id' },
  ]);
  api.stateApi.undo();
  expect(api.stateApi.getStateDiff()).toEqual([]);
});

test('a resize is saved as a width', async () => {
  const { api, infiniteApi, header } = await withView({
    columns: [
      { id: 'desk', flex: 1 },
      { id: 'id', flex: 1 },
    ],
  });
  infiniteApi.autoSizeColumns(['desk']);
  await expect
    .poll(() => api.viewApi.getColumnInCurrentView('desk'))
    .toEqual({ id: 'desk', width: expect.any(Number) });
  await expect.poll(() => header('desk').offsetWidth + header('id').offsetWidth).toBeGreaterThan(1240);
});

test('groups ascend, count their leaves, and name their aggregations', async () => {
  const { table, headers, header, column } = await withView(
    {
      columns: [
        { id: 'by', groupBy: ['desk'] },
        { id: 'qty', aggregation: 'sum' },
        { id: 'unit', aggregation: 'expression' },
        { id: 'price' },
      ],
      grandTotalRow: 'bottom',
    },
    { columns: { unit: { expression: '[value] / [qty]', dataType: 'number' } } },
  );
  await expect.poll(headers).toEqual(['Desk', 'Quantity (sum)', 'unit (of totals)', 'Price']);
  expect(table()[0]).toEqual(['FX (2)', '3', '6.66666666666667', '']);
  expect(table().at(-1)).toEqual(['Total', '16', '6.25', '']);
  await userEvent.click(title(header('by')));
  await userEvent.click(title(header('by')));
  await expect.poll(() => column('by')[0]).toBe('Rates (2)');
});

test('groups by a column whose id is not its field, with a column for each level', async () => {
  const { table } = await withView({
    columns: [{ id: 'a', groupBy: ['desk'] }, { id: 'b', groupBy: ['qty'] }, { id: 'id' }],
    columnSorting: [{ columnId: 'b', dir: 'desc' }],
  });
  await expect
    .poll(() => table().slice(0, 3))
    .toEqual([
      ['FX (2)', '', ''],
      ['', '2 (1)', ''],
      ['', '', '4'],
    ]);
});

test('a pivot sorts by a generated column and keeps its width', async () => {
  const id = 'pivot:["qty","EUR"]';
  const { api, table, header } = await withView({
    pivotColumns: [{ columnId: 'ccy' }],
    pivotGroupColumns: [{ id: 'by', groupBy: ['desk'] }],
    pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'sum' }],
    showTotalColumns: 'end',
  });
  await expect.poll(table).toEqual([
    ['FX (2)', '2', '1', '3'],
    ['Rates (2)', '3', '10', '13'],
  ]);
  await userEvent.click(header(id));
  await userEvent.click(header(id));
  await expect.poll(() => table()[0][0]).toBe('Rates (2)');
  api.viewApi.updateColumn(id, { width: 222 });
  await expect.poll(() => header(id).offsetWidth).toBe(222);
  expect(api.gridApi.getCellValue({ columnId: id, rowIndex: 0 })).toBe(3);
});

test('a bad calculated column marks only its own cells', async () => {
  const { table } = await withView(
    { columns: refs('id', 'bad') },
    { columns: { bad: { expression: '[prise]', dataType: 'number' } } },
  );
  await expect.poll(() => table()[0]).toEqual(['1', expect.stringContaining('#ERROR')]);
});

test('an aggregated column follows loads and updates', async () => {
  const { api, column, dataSourceApi } = await mountShell({
    data: async () => TRADES,
    defaultState: stateWith({
      view: { columns: refs('all'), columnSorting: [{ columnId: 'all', dir: 'asc' }] },
      columns: { all: { expression: 'SUM([qty])', dataType: 'number' } },
    }),
  });
  await expect.poll(() => column('all')).toEqual(['16', '16', '16', '16']);
  void dataSourceApi.updateData({ id: 1, quantity: 7 });
  expect(api.gridApi.getCellValue({ columnId: 'all', primaryKey: 2 })).toBe(20);
  void dataSourceApi.removeDataByPrimaryKey(3);
  await expect.poll(() => column('all')).toEqual(['10', '10', '10']);
});

test('a checkbox column selects rows', async () => {
  const { infiniteApi } = await withView({ columns: [{ id: 'id', checkboxSelection: true }, { id: 'qty' }] });
  await page.getByRole('checkbox', { name: 'Select row' }).nth(1).click();
  await expect.poll(() => infiniteApi.rowSelectionApi.getSelectedPrimaryKeys()).toEqual([2]);
});

test("a column's renderers draw its header and its cells", async () => {
  const { table, headers } = await withView({
    columns: [{ id: 'id' }, { id: 'qty', renderValue: ({ value }) => `×${value}`, renderHeader: () => 'N' }],
  });
  await expect.poll(() => headers()[1]).toBe('N');
  expect(table()[0][1]).toBe('×3');
});

test('a resize computes no column again, and plain columns have no functions', async () => {
  let reads = 0;
  const valueGetter = ({ data }) => {
    reads++;
    return data.id;
  };
  const { api, infiniteApi, header } = await mountShell({
    data: Array.from({ length: 2000 }, (_, id) => ({ id })),
    defaultState: stateWith({
      view: { columns: refs('id', 'got'), columnSorting: [{ columnId: 'got', dir: 'desc' }] },
      columns: { got: { valueGetter, dataType: 'number' } },
    }),
  });
  expect(
    Object.values(infiniteApi.getVisibleColumns()[0]).filter((value) => typeof value === 'function'),
  ).toEqual([]);
  reads = 0;
  api.viewApi.updateColumn('got', { width: 300 });
  await expect.poll(() => header('got').offsetWidth).toBe(300);
  expect(reads).toBeLessThan(500);
});

test('a running total follows rows that only change their order', async () => {
  const data = [
    { id: 1, price: 1, quantity: 1 },
    { id: 2, price: 10, quantity: 1 },
  ];
  const columns = { run: { expression: 'CUMUL(SUM([price]), OVER([qty]))', dataType: 'number' } };
  const { column, setProps } = await mountShell({
    data,
    defaultState: stateWith({ columns, view: { columns: refs('run') } }),
  });
  await expect.poll(() => column('run')).toEqual(['1', '11']);
  setProps({ data: data.toReversed() });
  await expect.poll(() => column('run')).toEqual(['10', '11']);
});

test("a pivot column's renderer reaches the columns beneath it", async () => {
  const { table } = await withView({
    pivotColumns: [{ columnId: 'ccy', renderValue: ({ value }) => `<${value}>` }],
    pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'sum' }],
  });
  await expect.poll(table).toEqual([['<5>', '<11>']]);
});
