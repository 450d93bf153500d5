import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { GroupRowsState } from '../../../../src/grid/index.ts';
import { numbered, show } from '../../support.tsx';

const byDeskAndCcy = [{ field: 'desk' }, { field: 'ccy' }];
const closed = { collapsedRows: true, expandedRows: [] };
const box = (element) => element.getBoundingClientRect();

test('there is one for each level by default, and they come and go with hideEmptyGroupColumns', async () => {
  const onGroupRowsStateChange = vi.fn();
  const source = {
    groupBy: byDeskAndCcy,
    defaultGroupRowsState: new GroupRowsState(closed),
    onGroupRowsStateChange,
  };
  const grid = await show({ source, table: { hideEmptyGroupColumns: true, hideColumnWhenGrouped: true } });
  expect(grid.element().role).toBe('treegrid');
  expect(grid.headers()).toEqual(['group-by-desk', 'name', 'qty', 'price']);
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
    ['group-by-desk', 'group-by-ccy'].map((id) => [grid.header(id).textContent, grid.header(id).offsetWidth]),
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
  expect(grid.column('group-by')).toEqual(['0', '1']);
  expect(grid.api.getColumnApi('group-by').isSortable()).toBe(false);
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
