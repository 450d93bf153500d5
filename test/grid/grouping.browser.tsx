import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { DataSource, GroupRowsState, InfiniteTable } from '../../src/grid/index.ts';
import { mount } from '../support/mount.tsx';
import { numbered, reader, show, tradeColumns, trades } from './support.tsx';

const byDeskAndCcy = [{ field: 'desk' }, { field: 'ccy' }];
const closed = { collapsedRows: true, expandedRows: [] };
const sum = { field: 'qty', reducer: 'sum' };
const box = (element) => element.getBoundingClientRect();

describe('group columns', () => {
  test('there is one for each level by default, and they come and go with hideEmptyGroupColumns', async () => {
    const onGroupRowsStateChange = vi.fn();
    const source = {
      groupBy: byDeskAndCcy,
      defaultGroupRowsState: new GroupRowsState(closed),
      onGroupRowsStateChange,
    };
    const grid = await show({ source, table: { hideEmptyGroupColumns: true, hideColumnWhenGrouped: true } });
    expect([grid.element().role, grid.headers()]).toEqual([
      'treegrid',
      ['group-by-desk', 'name', 'qty', 'price'],
    ]);
    await page.getByRole('button', { name: 'Expand' }).first().click();
    expect(grid.table().map((row) => row.slice(0, 2))).toEqual([
      ['Rates', ''],
      ['', 'EUR'],
      ['', 'USD'],
      ['FX', ''],
    ]);
    expect(grid.rows().map((row) => `${row.ariaLevel} ${row.ariaExpanded}`)).toEqual([
      '1 true',
      '2 false',
      '2 false',
      '1 false',
    ]);
    expect(onGroupRowsStateChange.mock.lastCall[0].getState()).toEqual({
      collapsedRows: true,
      expandedRows: [['Rates']],
    });
    await userEvent.keyboard('{ArrowDown}{ArrowRight}{ArrowRight}{Enter}');
    expect(grid.column('name')).toEqual(['', '', 'Bund', 'Bobl', '', '']);
  });

  test('an object makes one, which takes the look of the columns that it stands for', async () => {
    const columns = {
      desk: { field: 'desk', style: { color: 'red' }, renderValue: ({ value }) => value && `${value}!` },
      name: {
        field: 'name',
        className: 'named',
        renderLeafValue: ({ value }) => `${value}?`,
        defaultHiddenWhenGroupedBy: '*',
      },
      qty: { field: 'qty', defaultHiddenWhenGroupedBy: { ccy: true } },
      price: { field: 'price', defaultHiddenWhenGroupedBy: true },
    };
    const grid = await show({
      source: { groupBy: byDeskAndCcy },
      table: { columns, groupColumn: { id: 'g', field: 'name', defaultWidth: 250 } },
    });
    expect(grid.headers()).toEqual(['g', 'desk', 'price']);
    expect(grid.column('g').slice(0, 4)).toEqual(['Rates!', 'EUR', 'Bund?', 'Bobl?']);
    expect(
      [0, 1, 2].map((index) => [grid.cell(index, 'g').style.color, grid.cell(index, 'g').matches('.named')]),
    ).toEqual([
      ['red', false],
      ['', false],
      ['', true],
    ]);
    expect(box(grid.cell(1, 'g').lastChild).left - box(grid.cell(0, 'g').lastChild).left).toBe(20);
  });

  test('a function shapes each, over groupBy.column', async () => {
    const groupBy = [
      {
        field: 'desk',
        column: { header: 'Own', width: 90, renderGroupValue: ({ value }) => `Desk: ${value}` },
      },
      { field: 'ccy' },
    ];
    const groupColumn = ({ groupIndexForColumn, groupCount }) => ({
      header: `${groupIndexForColumn} of ${groupCount}`,
    });
    const grid = await show({ source: { groupBy }, table: { groupColumn } });
    expect(
      ['group-by-desk', 'group-by-ccy'].map((id) => [
        grid.header(id).textContent,
        grid.header(id).offsetWidth,
      ]),
    ).toEqual([
      ['0 of 2', 90],
      ['1 of 2', 120],
    ]);
    expect(grid.column('group-by-desk').slice(0, 3)).toEqual(['Desk: Rates', '', '']);
  });

  test('sort their keys as values, with blanks as one group, last', async () => {
    const data = [100, null, 3, '', 25, 'constructor'].map((qty, id) => ({ id, qty }));
    const onSortInfoChange = vi.fn();
    const grid = await show({
      source: { data, groupBy: [{ field: 'qty' }], defaultGroupRowsState: closed, onSortInfoChange },
      table: { groupColumn: {} },
    });
    await userEvent.click(grid.header('group-by'));
    expect(grid.column('group-by')).toEqual(['3', '25', '100', 'constructor', '(Blank)']);
    expect(onSortInfoChange).toHaveBeenCalledWith({
      dir: 1,
      id: 'group-by',
      field: ['qty'],
      type: ['number'],
    });
    grid.update({ source: { groupBy: [{ field: 'id', toKey: (id) => id % 2 }] } });
    expect([grid.column('group-by'), grid.api.getColumnApi('group-by').isSortable()]).toEqual([
      ['0', '1'],
      false,
    ]);
  });

  test('stay in view while their rows scroll', async () => {
    const grid = await show({
      source: { data: numbered(300), groupBy: [{ field: 'desk' }, { field: 'qty' }] },
      table: { groupColumn: {}, stickyGroupRows: true },
    });
    const at = (y) => document.elementFromPoint(100, 34 + y).closest('[role=row]').firstChild.textContent;
    grid.api.scrollTop = 40 * 41 + 10;
    await expect.poll(() => [at(5), at(45)]).toEqual(['Desk 1', '2']);
    grid.api.scrollTop = 40 * 37 + 20;
    await expect.poll(() => [at(5), at(25)]).toEqual(['Desk 0', 'Desk 1']);
    grid.api.scrollRowIntoView(4);
    await expect.poll(() => grid.cell(4, 'name') && box(grid.cell(4, 'name')).top).toBe(34 + 80);
  });
});

describe('aggregates', () => {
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
});

describe('pivots', () => {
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
    expect([titles(grid), grid.all('[aria-expanded]')]).toEqual([
      ['Total', 'EUR', 'USD', 'Group by desk', 'Lots', 'Lots', 'Lots'],
      [],
    ]);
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
});
