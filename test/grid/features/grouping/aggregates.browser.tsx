import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { show, tradeColumns } from '../../support.tsx';

const closed = { collapsedRows: true, expandedRows: [] };
const sum = { field: 'qty', reducer: 'sum' };

test('built-in, folded and derived ones show in their columns, sort the groups and follow updates', async () => {
  const aggregationReducers = {
    qty: sum,
    mean: { field: 'price', reducer: 'avg' },
    names: {
      field: 'name',
      initialValue: () => [],
      reducer: (list, name) => [...list, name[0]],
      done: (list, rows) => list.join('') + rows.length,
    },
    ratio: { derive: (resultOf) => resultOf('qty') / 2 },
  };
  const columns = { name: tradeColumns.name, qty: tradeColumns.qty, price: tradeColumns.price, ratio: {} };
  const grid = await show({
    source: { groupBy: [{ field: 'desk' }], aggregationReducers, defaultGroupRowsState: closed },
    table: { columns, grandTotalRow: 'bottom' },
  });
  expect(grid.table().slice(1)).toEqual([
    ['FX', 'CF2', '43', '1.27', '21.5'],
    ['Total', 'BCNFB5', '175', '90.005', '87.5'],
  ]);
  await userEvent.click(grid.header('qty'));
  expect(grid.column('qty')).toEqual(['43', '132', '175']);
  await grid.dataSourceApi.updateData({ id: 2, qty: 300 });
  await expect.poll(() => grid.column('qty')).toEqual(['132', '340', '472']);
});

test('a throwing reducer marks its cell', async () => {
  const reducer = (total, value) => (value === 3 ? total.missing.deep : total + value);
  const grid = await show({
    source: {
      groupBy: [{ field: 'desk' }],
      aggregationReducers: { qty: { field: 'qty', initialValue: 0, reducer } },
      defaultGroupRowsState: closed,
    },
  });
  expect(grid.column('qty')).toEqual(['132', expect.stringContaining('#ERROR')]);
});

test('the total row needs no grouping, and follows the filters', async () => {
  const grid = await show({
    source: { aggregationReducers: { sum }, filterFunction: ({ data }) => data.desk === 'FX' },
    table: { grandTotalRow: 'top' },
  });
  expect(grid.table()[0]).toEqual(['Total', '', '43', '']);
  expect(grid.dataSourceApi.getTotal('sum')).toBe(43);
});
