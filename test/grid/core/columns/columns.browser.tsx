import { expect, test } from 'vitest';
import { centre, drag, show, tradeColumns } from '../../support.tsx';

const box = (element) => element.getBoundingClientRect();
const widths = (grid) => grid.headers().map((id) => grid.header(id).parentElement.offsetWidth);
const resize = (header, by, options) => {
  const handle = header.nextElementSibling;
  return drag(handle, centre(handle), { ...centre(handle), x: centre(handle).x + by }, options);
};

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
  expect(box(grid.cell(0, 'qty')).left).toBe(0);
  expect(box(grid.cell(0, 'name')).right).toBe(900);
});
