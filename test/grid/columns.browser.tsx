import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { centre, drag, numbered, show, tradeColumns } from './support.tsx';

const box = (element) => element.getBoundingClientRect();
const widths = (grid) => grid.headers().map((id) => grid.header(id).parentElement.offsetWidth);
const resize = (header, by, options) => {
  const handle = header.nextElementSibling;
  return drag(handle, centre(handle), { ...centre(handle), x: centre(handle).x + by }, options);
};

describe('definitions', () => {
  test('merges types left to right under the column, with `default` only for untyped columns', async () => {
    const columnTypes = {
      default: { defaultWidth: 50 },
      a: { defaultWidth: 60, header: 'A' },
      b: { defaultWidth: 70 },
    };
    const columns = {
      w: { field: 'name' },
      x: { type: ['a', 'b'] },
      y: { type: 'a', defaultWidth: 80 },
      z: { field: 'qty', type: null },
    };
    const grid = await show({ table: { columns, columnTypes } });
    expect(widths(grid)).toEqual([50, 70, 80, 120]);
    expect(grid.headers().map((id) => grid.header(id).textContent)).toEqual(['name', 'A', 'A', 'qty']);
  });

  test('skips unknown ids in the order, repeats repeated ones and hides those left out', async () => {
    const grid = await show({
      table: { columnOrder: ['qty', 'later', 'name', 'qty', 'desk'], columnVisibility: { desk: false } },
    });
    expect(grid.table()[0]).toEqual(['100', 'Bund', '100']);
  });

  test('shares what is left among flex columns, within their limits', async () => {
    const columns = {
      a: { defaultWidth: 100 },
      b: { defaultFlex: 1 },
      c: { defaultFlex: 2 },
      d: { defaultFlex: 5, maxWidth: 150 },
    };
    const grid = await show({ table: { columns, viewportReservedWidth: 50 } });
    expect(widths(grid)).toEqual([100, 200, 400, 150]);
    grid.update({
      table: { columns: { ...columns, a: { defaultWidth: 10 } }, columnSizing: { b: { width: 300 } } },
    });
    expect(widths(grid)).toEqual([100, 300, 300, 150]);
  });

  test('puts nested groups over their columns, and ignores unknown ones', async () => {
    const columns = {
      ...tradeColumns,
      qty: { field: 'qty', columnGroup: 'size' },
      price: { field: 'price', columnGroup: 'figures' },
      name: { columnGroup: 'nowhere' },
    };
    const columnGroups = {
      figures: { header: 'Figures' },
      size: { header: () => 'Size', columnGroup: 'figures' },
    };
    const grid = await show({ table: { columns, columnGroups } });
    expect(
      grid.all('[data-group-id]').map((group) => [group.textContent, box(group).left, box(group).width]),
    ).toEqual([
      ['Figures', 240, 240],
      ['Size', 240, 120],
    ]);
    await resize(grid.all('[data-group-id]')[0], 60);
    expect(widths(grid)).toEqual([120, 120, 150, 150]);
    grid.update({ table: { columnGroupVisibility: { size: false } } });
    expect(grid.headers()).toEqual(['name', 'desk', 'price']);
  });

  test('keeps pinned columns at their edges', async () => {
    const grid = await show({
      table: { columnDefaultWidth: 300, defaultColumnPinning: { qty: true, name: 'end' } },
    });
    grid.element().scrollLeft = 100;
    await expect.poll(() => box(grid.cell(0, 'desk')).left).toBe(200);
    expect(grid.headers()).toEqual(['qty', 'desk', 'price', 'name']);
    expect([box(grid.cell(0, 'qty')).left, box(grid.cell(0, 'name')).right]).toEqual([0, 900]);
  });
});

describe('gestures', () => {
  test('resizing reports on drop, and Shift trades width with the neighbour', async () => {
    const onColumnSizingChange = vi.fn();
    const grid = await show({ table: { onColumnSizingChange } });
    await resize(grid.header('name'), 40);
    expect(onColumnSizingChange.mock.calls).toEqual([[{ name: { width: 160 } }, { resized: { name: 160 } }]]);
    await resize(grid.header('desk'), 20, { shiftKey: true });
    expect(widths(grid)).toEqual([160, 140, 100, 120]);
    expect(grid.header('name').getAttribute('aria-sort')).toBe('none');
  });

  test('a resized flex column stays flex, and the others keep their widths', async () => {
    const table = {
      columns: { a: { defaultFlex: 1 }, b: { defaultFlex: 2 } },
      onColumnSizingChange: vi.fn(),
      onViewportReservedWidthChange: vi.fn(),
    };
    const grid = await show({ table });
    await resize(grid.header('a'), -50);
    expect(widths(grid)).toEqual([250, 600]);
    expect(table.onColumnSizingChange.mock.lastCall[0]).toEqual({ a: { flex: 250 }, b: { flex: 600 } });
    expect(table.onViewportReservedWidthChange).toHaveBeenLastCalledWith(50);
  });

  test('a controlled size or order does not change by itself', async () => {
    const table = { columnSizing: {}, columnOrder: ['name', 'desk', 'qty'], onColumnOrderChange: vi.fn() };
    const grid = await show({ table });
    await resize(grid.header('name'), 40);
    await drag(grid.header('name'), centre(grid.header('name')), { x: 350, y: 15 });
    expect(table.onColumnOrderChange).toHaveBeenCalledWith(['desk', 'qty', 'name']);
    expect([grid.headers(), widths(grid)]).toEqual([
      ['name', 'desk', 'qty'],
      [120, 120, 120],
    ]);
  });

  test('dragging a header moves its column without sorting it, and pins it among pinned ones', async () => {
    const grid = await show({ table: { defaultColumnPinning: { name: 'start' } } });
    await userEvent.dragAndDrop(grid.header('price'), grid.header('desk'), {
      targetPosition: { x: 20, y: 15 },
    });
    expect(grid.headers()).toEqual(['name', 'price', 'desk', 'qty']);
    expect(grid.all('[aria-sort=ascending]')).toEqual([]);
    await drag(grid.header('qty'), centre(grid.header('qty')), { x: 25, y: 15 });
    expect(grid.api.getVisibleColumns().map(({ id, computedPinned }) => [id, computedPinned])).toEqual([
      ['qty', 'start'],
      ['name', 'start'],
      ['price', false],
      ['desk', false],
    ]);
  });

  test('fits columns to their cells when the key changes', async () => {
    const data = [{ id: 1, name: 'A name that is far wider than its column', desk: 'FX' }];
    const grid = await show({
      source: { data },
      table: { autoSizeColumnsKey: { key: 1, includeHeader: false, columnsToSkip: ['qty', 'price'] } },
    });
    await expect.poll(() => widths(grid)[0]).toBeGreaterThan(200);
    expect(grid.cell(0, 'name').scrollWidth).toBe(grid.cell(0, 'name').clientWidth);
    expect(widths(grid)[1]).toBeLessThan(50);
    expect(widths(grid).slice(2)).toEqual([120, 120]);
  });

  test('the header menu sorts, pins and hides, by pointer and by key', async () => {
    const grid = await show();
    await userEvent.hover(grid.header('qty'));
    await page.getByRole('button', { name: 'Menu of Qty' }).click();
    await page.getByRole('menuitem', { name: 'Sort descending' }).click();
    expect(grid.column('qty')).toEqual(['100', '40', '25', '7', '3']);
    await userEvent.click(grid.cell(0, 'desk'));
    await userEvent.keyboard('{ArrowUp}{Alt>}{ArrowDown}{/Alt}{End}{ArrowRight}{Enter}');
    expect(grid.headers()).toEqual(['desk', 'qty', 'price']);
    await expect
      .element(page.getByRole('menuitemcheckbox', { name: 'Name' }))
      .toHaveAttribute('aria-checked', 'false');
    await userEvent.keyboard('{Escape}{Escape}');
    expect([grid.all('[role=menu]'), document.activeElement]).toEqual([[], grid.element()]);
  });
});

describe('sorting', () => {
  test('a click goes from ascending to descending to none, with blanks last', async () => {
    const onSortInfoChange = vi.fn();
    const grid = await show({ source: { onSortInfoChange } });
    const orders = [];
    for (let i = 0; i < 3; i++) {
      await userEvent.click(grid.header('price'));
      orders.push(grid.column('price').join());
    }
    expect(orders).toEqual(['1.27,110.25,117,131.5,', '131.5,117,110.25,1.27,', '131.5,1.27,110.25,,117']);
    expect(onSortInfoChange.mock.calls.map(([info]) => info)).toEqual(
      [1, -1].map((dir) => ({ dir, id: 'price', field: 'price', type: 'number' })).concat(null),
    );
  });

  test('an array allows several keys, appended with Ctrl', async () => {
    const grid = await show({ source: { defaultSortInfo: [] } });
    await userEvent.click(grid.header('desk'));
    await userEvent.click(grid.header('qty'), { modifiers: ['Control'] });
    expect(grid.column('name')).toEqual(['Cable', 'Fiber', 'Bobl', 'Note', 'Bund']);
    expect(grid.all('[data-rank]').map((icon) => icon.dataset.rank)).toEqual(['1', '2']);
    await userEvent.click(grid.header('name'));
    expect(grid.all('[aria-sort=ascending]')).toEqual([grid.header('name')]);
  });

  test('uses getters, sort types, the locale and a sort function', async () => {
    const data = ['Ärta', 'Zon', 'Apa'].map((name, id) => ({ id, name }));
    const columns = {
      name: { field: 'name' },
      length: { valueGetter: ({ data }) => data.name, sortType: 'length' },
    };
    const grid = await show({
      source: { data, locale: 'sv', sortTypes: { length: (a, b) => a.length - b.length } },
      table: { columns },
    });
    grid.api.setSortingForColumn('name', 1);
    await expect.poll(() => grid.column('name')).toEqual(['Apa', 'Zon', 'Ärta']);
    grid.api.setSortingForColumn('length', 1);
    await expect.poll(() => grid.column('name')).toEqual(['Zon', 'Apa', 'Ärta']);
    grid.update({ source: { sortFunction: (_, rows) => rows.toReversed() } });
    expect(grid.column('name')).toEqual(['Apa', 'Zon', 'Ärta']);
  });

  test('a controlled sort is left to the host unless it says otherwise', async () => {
    const grid = await show({ source: { sortInfo: { field: 'qty', dir: 1 } } });
    expect(grid.column('qty')[0]).toBe('100');
    grid.update({ source: { shouldReloadData: { sortInfo: false } } });
    expect(grid.column('qty')[0]).toBe('3');
  });

  test('a long sort keeps the old rows, marked busy, until the right ones exist', async () => {
    const grid = await show({ source: { data: numbered(400_000) } });
    const seen = new Set();
    const observer = new MutationObserver(() =>
      seen.add(`${grid.element().getAttribute('aria-busy')} ${grid.column('name')[0]}`),
    );
    observer.observe(grid.container, { subtree: true, attributes: true, characterData: true });
    grid.api.setSortingForColumn('name', -1);
    await expect.poll(() => grid.column('name')[0]).toBe('Row 99999');
    observer.disconnect();
    expect([...seen].filter((state) => state !== 'true Row 0')).toEqual(['false Row 99999']);
  });

  test('`sortable` has the last word', async () => {
    const columns = { ...tradeColumns, name: { field: 'name', defaultSortable: false } };
    const grid = await show({ table: { columns } });
    expect(['name', 'qty'].map((id) => grid.api.getColumnApi(id).isSortable())).toEqual([false, true]);
    grid.update({ table: { sortable: ({ column }) => column.id === 'name' } });
    await userEvent.click(grid.header('qty'));
    await userEvent.click(grid.header('name'));
    expect(grid.all('[aria-sort]')).toEqual([grid.header('name')]);
    expect(grid.column('name')[0]).toBe('Bobl');
  });
});
