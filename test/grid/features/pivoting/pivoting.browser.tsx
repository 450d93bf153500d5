import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { DataSource, InfiniteTable } from '../../../../src/grid/index.ts';
import { mount } from '../../../support/mount.tsx';
import { reader, show, trades } from '../../support.tsx';

const sum = { field: 'qty', reducer: 'sum' };

const source = {
  groupBy: [{ field: 'desk' }],
  pivotBy: [{ field: 'ccy' }],
  aggregationReducers: { qty: { ...sum, name: 'Lots' } },
};
const titles = (grid) => grid.all('[role=columnheader]').map((header) => header.textContent);

test('a child function gets the generated columns, which take the look of their source', async () => {
  const columns = { qty: { field: 'qty', valueFormatter: ({ value }) => `${value} x` } };
  const { container } = mount(
    <DataSource primaryKey="id" data={trades} {...source}>
      {(pivot) => <InfiniteTable columns={columns} {...pivot} pivotGrandTotalColumnPosition="start" />}
    </DataSource>,
  );
  const grid = reader(container);
  await expect.poll(grid.table).toEqual([
    ['Rates', '132 x', '107 x', '25 x'],
    ['FX', '43 x', '40 x', '3 x'],
  ]);
  expect(titles(grid)).toEqual(['Total', 'EUR', 'USD', 'Group by desk', 'Lots', 'Lots', 'Lots']);
  expect(grid.all('[aria-expanded]')).toEqual([]);
  await userEvent.click(grid.all('[role=columnheader]').at(-1));
  expect(grid.table()[0][0]).toBe('FX');
});

test('two levels have totals, at either end or not at all', async () => {
  const pivotBy = [
    { field: 'desk', columnGroup: ({ columnGroup }) => ({ header: `${columnGroup.pivotGroupKey}:` }) },
    { field: 'ccy', column: ({ column }) => ({ header: column.pivotGroupKeys.join('/') }) },
  ];
  const grid = await show({ source: { ...source, groupBy: [], pivotBy } });
  expect(grid.table()).toEqual([['40', '3', '43', '107', '25', '132']]);
  expect(titles(grid)).toEqual([
    'FX:',
    'Rates:',
    'EUR',
    'USD',
    'EUR',
    'USD',
    'FX/EUR',
    'FX/USD',
    'FX total',
    'Rates/EUR',
    'Rates/USD',
    'Rates total',
  ]);
  grid.update({ table: { pivotTotalColumnPosition: 'start' } });
  expect(grid.table()).toEqual([['43', '40', '3', '132', '107', '25']]);
  grid.update({ table: { pivotTotalColumnPosition: false } });
  expect(grid.table()).toEqual([['40', '3', '107', '25']]);
  grid.update({ source: { pivotBy: [] } });
  expect(grid.table()).toEqual([['175']]);
});

test('a new key brings its column', async () => {
  const grid = await show({ source });
  await grid.dataSourceApi.addData({ id: 9, desk: 'FX', ccy: null, qty: 1 });
  await expect.poll(grid.table).toEqual([
    ['Rates', '107', '25', ''],
    ['FX', '40', '3', '1'],
  ]);
  expect(titles(grid)).toContain('(Blank)');
});
