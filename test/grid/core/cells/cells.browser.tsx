import { useState } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { useInfiniteColumnCell, useInfiniteHeaderCell } from '../../../../src/grid/index.ts';
import { numbered, show } from '../../support.tsx';

afterEach(() => vi.restoreAllMocks());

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
  expect(grid.column('name')[1]).toBe('Row 1:1');
  expect(document.activeElement).toEqual(grid.element());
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
  expect(grid.cell(0, 'name').title).toBe('Bobl!');
  expect(grid.all('b')[0].textContent).toBe('1');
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
  expect(grid.cell(0, 'qty').style.color).toBe('red');
  expect(grid.cell(1, 'qty').style.color).toBe('');
  expect(grid.rows()[1].style.opacity).toBe('0.2');
  expect(grid.all('.c')).toHaveLength(5);
  expect(grid.all('.qty')).toHaveLength(1);
  expect(grid.all('.over')).toHaveLength(1);
  expect(grid.all('.Infinite.focused')).toHaveLength(1);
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
