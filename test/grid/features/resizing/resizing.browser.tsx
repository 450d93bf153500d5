import { expect, test, vi } from 'vitest';
import { centre, drag, show } from '../../support.tsx';

const widths = (grid) => grid.headers().map((id) => grid.header(id).parentElement.offsetWidth);
const resize = (header, by, options) => {
  const handle = header.nextElementSibling;
  return drag(handle, centre(handle), { ...centre(handle), x: centre(handle).x + by }, options);
};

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
