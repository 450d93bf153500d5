import { useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  alignNode,
  createFlashingColumnCellComponent,
  DataSource,
  InfiniteTable,
  useInfiniteColumnCell,
  useInfiniteHeaderCell,
  useMasterRowInfo,
} from '../../src/grid/index.ts';
import { frame, numbered, show, tradeColumns, trades } from './support.tsx';

afterEach(() => vi.restoreAllMocks());

describe('cells', () => {
  test('runs the eight steps in order, each on the bag of the one before', async () => {
    const steps = [];
    const step = (name, give) => (params) => {
      if (params.data?.id === 1) steps.push(name);
      return give(params);
    };
    const column = {
      valueGetter: step('valueGetter', ({ data }) => data.qty),
      valueFormatter: step('valueFormatter', ({ value }) => `$${value}`),
      renderGroupIcon: step('renderGroupIcon', () => 'g'),
      renderSelectionCheckBox: step('renderSelectionCheckBox', () => 's'),
      renderHeaderSelectionCheckBox: false,
      renderValue: step('renderValue', ({ renderBag }) => `(${renderBag.value})`),
      renderGroupValue: step('renderGroupValue', () => 'never'),
      renderLeafValue: step('renderLeafValue', ({ renderBag }) => `[${renderBag.value}]`),
      render: step(
        'render',
        ({ renderBag, value, rawValue }) =>
          `${renderBag.groupIcon}${renderBag.selectionCheckBox}${renderBag.value} ${value} ${rawValue}`,
      ),
    };
    const grid = await show({ source: { selectionMode: 'multi-row' }, table: { columns: { column } } });
    expect(grid.column('column')[0]).toBe('gs[($100)] $100 100');
    expect([...new Set(steps)]).toEqual([
      'valueGetter',
      'valueFormatter',
      'renderGroupIcon',
      'renderSelectionCheckBox',
      'renderValue',
      'renderLeafValue',
      'render',
    ]);
    expect(grid.api.getCellValues({ columnId: 'column', primaryKey: 2 })).toEqual({
      value: '$3',
      rawValue: 3,
      formattedValue: '$3',
    });
  });

  test('shows raw values as text, without float noise or markup', async () => {
    const values = [
      1998,
      0.1 + 0.2,
      false,
      12345678901234567890n,
      '<b>x</b>',
      NaN,
      [1, 2],
      { a: 1 },
      new Date(2024, 2, 10),
    ];
    const grid = await show({
      source: { data: values.map((value, id) => ({ id, value })) },
      table: { columns: { value: { field: 'value' } } },
    });
    expect(grid.column('value')).toEqual([
      '1998',
      '0.3',
      'false',
      '12345678901234567890',
      '<b>x</b>',
      '',
      '1, 2',
      '{"a":1}',
      '2024-03-10',
    ]);
  });

  test('shows the text of a formatter as it is, in a date column too', async () => {
    const at = { field: 'at', dataType: 'date', valueFormatter: ({ value }) => value.slice(0, 16) };
    const grid = await show({
      source: { data: [{ id: 1, at: '2024-03-10 09:30:59' }] },
      table: { columns: { at } },
    });
    expect(grid.column('at')).toEqual(['2024-03-10 09:30']);
  });

  test('a renderer may use hooks, and its state stays with its row', async () => {
    function Counter() {
      const [count, setCount] = useState(0);
      return (
        <button onClick={() => setCount(count + 1)}>{`${useInfiniteColumnCell().data.name}:${count}`}</button>
      );
    }
    const grid = await show({
      source: { data: numbered(200) },
      table: { columns: { name: { field: 'name', renderValue: Counter, contentFocusable: true } } },
    });
    await userEvent.click(grid.cell(1, 'name'), { position: { x: 110, y: 5 } });
    await userEvent.keyboard('{Tab}{Enter}{Escape}');
    expect([grid.column('name')[1], document.activeElement]).toEqual(['Row 1:1', grid.element()]);
    grid.api.scrollTop = 4000;
    await expect.poll(() => grid.column('name')[1]).toBe('Row 101:0');
  });

  test('ColumnCell and HeaderCell are the elements, and see the finished bag', async () => {
    function ColumnCell(props) {
      const { domRef, renderBag } = useInfiniteColumnCell();
      return <div ref={domRef} {...props} title={renderBag.value} />;
    }
    const HeaderCell = () => <b>{useInfiniteHeaderCell().columnSortInfo?.dir ?? 'unsorted'}</b>;
    const columns = {
      name: { field: 'name', renderValue: ({ value }) => `${value}!`, components: { ColumnCell } },
    };
    const grid = await show({ table: { columns, columnTypes: { default: { components: { HeaderCell } } } } });
    await page.getByText('unsorted').click();
    expect([grid.cell(0, 'name').title, grid.all('b')[0].textContent]).toEqual(['Bobl!', '1']);
  });

  test('applies styles and classes of cells, headers and rows', async () => {
    const qty = {
      field: 'qty',
      style: ({ value }) => (value > 50 ? { color: 'red' } : undefined),
      className: 'c',
      headerClassName: ({ column }) => column.id,
    };
    const table = {
      columns: { qty },
      rowStyle: ({ data }) => ({ opacity: data.id / 10 }),
      rowHoverClassName: 'over',
      focusedClassName: 'focused',
    };
    const grid = await show({ table });
    await userEvent.click(grid.cell(1, 'qty'));
    expect([
      grid.cell(0, 'qty').style.color,
      grid.cell(1, 'qty').style.color,
      grid.rows()[1].style.opacity,
    ]).toEqual(['red', '', '0.2']);
    expect(['.c', '.qty', '.over', '.Infinite.focused'].map((selector) => grid.all(selector).length)).toEqual(
      [5, 1, 1, 1],
    );
  });

  test('lays out the bag of a header', async () => {
    const name = {
      field: 'name',
      header: () => 'H',
      renderSortIcon: () => 's',
      renderFilterIcon: () => 'f',
      renderMenuIcon: () => 'm',
    };
    const renderHeader = ({ renderBag: bag }) => (
      <>
        {bag.menuIcon}
        {bag.filterIcon}
        {bag.sortIcon}
        {bag.header}
      </>
    );
    const grid = await show({ table: { columns: { name: { ...name, renderHeader } } } });
    expect(grid.header('name').textContent).toBe('mfsH');
    await page.getByText('m', { exact: true }).click();
    await expect.element(page.getByRole('menu')).toBeVisible();
  });

  test('an update renders only the cells of its row', async () => {
    const renderValue = vi.fn(({ value }) => value);
    const grid = await show({ table: { columns: { qty: { field: 'qty', renderValue } } } });
    renderValue.mockClear();
    await grid.dataSourceApi.updateData({ id: 3, qty: 26 });
    await expect.poll(() => grid.column('qty')[2]).toBe('26');
    expect(new Set(renderValue.mock.calls.map(([{ data }]) => data.id))).toEqual(new Set([3]));
  });

  test('whatever throws marks its own cell, which recovers', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const boom = ({ data }) => {
      if (data.qty === 3) throw new Error('three');
      return 'ok';
    };
    const Boom = () => boom(useInfiniteColumnCell());
    const columns = {
      a: { valueGetter: boom },
      b: { valueFormatter: boom },
      c: { renderValue: boom },
      d: { render: () => <Boom /> },
      e: { className: boom, valueGetter: () => 'ok' },
    };
    const grid = await show({ table: { columns } });
    expect(grid.table().slice(0, 2)).toEqual([Array(5).fill('ok'), Array(5).fill('#ERROR three')]);
    await grid.dataSourceApi.updateData({ id: 2, qty: 4 });
    await expect.poll(() => grid.table()[1]).toEqual(Array(5).fill('ok'));
  });

  test('a renderer can be swapped for one with other hooks', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const Two = () => useState('a')[0] + useState('b')[0];
    const One = () => useState('c')[0];
    const grid = await show({ table: { columns: { x: { render: One } } } });
    grid.update({ table: { columns: { x: { render: Two } } } });
    await expect.poll(() => grid.column('x')[0]).toBe('ab');
  });

  test('a flashing cell flashes for a change, and not for a sort', async () => {
    const ColumnCell = createFlashingColumnCellComponent({ flashDuration: 200, flashClassName: 'flash' });
    const grid = await show({ table: { columns: { qty: { field: 'qty', components: { ColumnCell } } } } });
    grid.api.setSortingForColumn('qty', 1);
    await frame();
    expect(grid.all('.flash')).toEqual([]);
    await grid.dataSourceApi.updateData({ id: 1, qty: 99 });
    await expect
      .poll(() => grid.all('.flash').map((cell) => [cell.textContent, cell.lastChild.dataset.direction]))
      .toEqual([['99', 'down']]);
    await expect.poll(() => grid.all('.flash')).toEqual([]);
  });
});

describe('details', () => {
  const columns = { ...tradeColumns, name: { field: 'name', renderRowDetailIcon: true } };
  const fills = (data) =>
    function Fills() {
      return (
        <DataSource primaryKey="id" data={data}>
          <InfiniteTable
            columns={{ fill: { field: 'fill' } }}
            domProps={{ 'aria-label': `Fills of ${useMasterRowInfo().data.name}` }}
          />
        </DataSource>
      );
    };

  test('opens below its row, by pointer, key and API', async () => {
    const onRowDetailStateChange = vi.fn();
    const table = {
      columns,
      rowDetailRenderer: ({ data }) => `About ${data.name}`,
      rowDetailHeight: 60,
      isRowDetailEnabled: ({ id }) => id !== 5,
      onRowDetailStateChange,
    };
    const grid = await show({ table });
    await page.getByRole('button', { name: 'Show details' }).nth(1).click();
    expect(grid.rows()[2].getBoundingClientRect().top - grid.rows()[1].getBoundingClientRect().bottom).toBe(
      60,
    );
    expect(onRowDetailStateChange.mock.lastCall[0].getState()).toEqual({
      expandedRows: [2],
      collapsedRows: true,
    });
    expect(onRowDetailStateChange.mock.lastCall[1]).toEqual({ expandRow: 2, collapseRow: null });
    await userEvent.keyboard('{Enter}');
    expect(grid.api.rowDetailApi.isRowDetailCollapsed(2)).toBe(true);
    grid.api.rowDetailApi.expandAllDetails();
    await expect
      .poll(() => grid.container.textContent.match(/About [A-Z][a-z]+/g))
      .toEqual(['About Bund', 'About Cable', 'About Note', 'About Fiber']);
  });

  test.each([
    [false, 2, '1'],
    [true, 1, '2'],
  ])('with the cache %s, a detail loads %i times', async (rowDetailCache, loads, first) => {
    const data = vi.fn(async ({ masterRowInfo }) =>
      [1, 2].map((fill) => ({ id: `${masterRowInfo.id}.${fill}`, fill })),
    );
    const grid = await show({
      table: {
        columns,
        components: { RowDetail: fills(data) },
        rowDetailCache,
        defaultRowDetailState: { expandedRows: [1], collapsedRows: true },
      },
    });
    await expect.poll(() => grid.column('fill')).toEqual(['1', '2']);
    await userEvent.tripleClick(grid.header('fill'));
    await userEvent.dblClick(grid.header('fill'));
    await userEvent.click(grid.cell(0, 'fill'));
    await userEvent.keyboard('{ArrowDown}');
    expect(grid.api.keyboardNavigationApi.getActiveCellIndex()).toBeNull();
    grid.api.rowDetailApi.collapseRowDetail(1);
    await expect.poll(() => grid.column('fill')).toEqual([]);
    grid.api.rowDetailApi.expandRowDetail(1);
    await expect.poll(() => grid.column('fill')[0]).toBe(first);
    expect(data).toHaveBeenCalledTimes(loads);
  });

  test('a million open details scroll to the last', async () => {
    const table = {
      columns,
      rowDetailRenderer: ({ id }) => `About ${id}.`,
      defaultRowDetailState: { expandedRows: true, collapsedRows: [] },
    };
    const grid = await show({ source: { data: Array.from({ length: 1e6 }, (_, id) => ({ id })) }, table });
    grid.element().scrollTop = 1e9;
    await expect.element(page.getByText('About 999999.')).toBeInViewport();
  });
});

describe('context menus', () => {
  test("shows the host's items for a cell, with columns and a submenu", async () => {
    const onAction = vi.fn();
    const getCellContextMenuItems = async ({ value, column }) => ({
      columns: [{ name: 'label' }, { name: 'hint' }],
      items: [
        { key: 'a', label: `${column.id} ${value}`, hint: '!' },
        '-',
        { key: 'more', label: 'More', menu: { items: [{ key: 'b', label: 'Deep', onAction }] } },
      ],
    });
    const grid = await show({ table: { getCellContextMenuItems } });
    await userEvent.click(grid.cell(1, 'qty'), { button: 'right' });
    await expect.element(page.getByRole('menuitem').first()).toHaveTextContent('qty 3!');
    await page.getByRole('menuitem', { name: 'More' }).hover();
    await page.getByRole('menuitem', { name: 'Deep' }).click();
    expect([onAction.mock.lastCall[0].key, grid.all('[role=menu]')]).toEqual(['b', []]);
    await userEvent.keyboard('{Shift>}{F10}{/Shift}');
    await expect.element(page.getByRole('menuitem').first()).toHaveFocus();
    grid.api.hideContextMenu();
    await expect.poll(() => grid.all('[role=menu]')).toEqual([]);
  });

  test("null leaves the browser's menu, and no items shows none", async () => {
    const grid = await show({
      table: { getContextMenuItems: ({ data }) => (data === trades[0] ? null : []) },
    });
    const showsNative = (element) =>
      element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
    expect([grid.cell(0, 'qty'), grid.cell(1, 'qty'), grid.element()].map(showsNative)).toEqual([
      true,
      false,
      false,
    ]);
    await frame();
    expect(grid.all('[role=menu]')).toEqual([]);
  });

  test('alignNode takes the first place that fits the window', async () => {
    const grid = await show();
    const node = grid.container.appendChild(
      Object.assign(document.createElement('div'), {
        style: 'position: absolute; width: 200px; height: 20px',
      }),
    );
    alignNode(node, {
      alignTo: grid.header('name'),
      alignPosition: [
        ['TopRight', 'BottomRight'],
        ['TopLeft', 'BottomLeft'],
      ],
    });
    expect([node.getBoundingClientRect().left, node.getBoundingClientRect().top]).toEqual([0, 34]);
  });
});
