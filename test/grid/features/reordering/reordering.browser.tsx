import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { centre, drag, show } from '../../support.tsx';

const widths = (grid) => grid.headers().map((id) => grid.header(id).parentElement.offsetWidth);
const resize = (header, by, options) => {
  const handle = header.nextElementSibling;
  return drag(handle, centre(handle), { ...centre(handle), x: centre(handle).x + by }, options);
};

test('a controlled size or order does not change by itself', async () => {
  const table = { columnSizing: {}, columnOrder: ['name', 'desk', 'qty'], onColumnOrderChange: vi.fn() };
  const grid = await show({ table });
  await resize(grid.header('name'), 40);
  await drag(grid.header('name'), centre(grid.header('name')), { x: 350, y: 15 });
  expect(table.onColumnOrderChange).toHaveBeenCalledWith(['desk', 'qty', 'name']);
  expect(grid.headers()).toEqual(['name', 'desk', 'qty']);
  expect(widths(grid)).toEqual([120, 120, 120]);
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
