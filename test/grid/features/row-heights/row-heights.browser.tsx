import { expect, test } from 'vitest';
import { numbered, show } from '../../support.tsx';

const box = (element) => element.getBoundingClientRect();

test('takes the row height from a CSS variable or a function', async () => {
  const grid = await show({ table: { rowHeight: '--h', domProps: { style: { '--h': '25px' } } } });
  await expect.poll(() => box(grid.rows()[0]).height).toBe(25);
  grid.update({ table: { rowHeight: ({ data }) => 20 + data.id * 10 } });
  expect(grid.rows().map((row) => box(row).height)).toEqual([30, 40, 50, 60, 70]);
  expect(box(grid.rows()[4]).top - box(grid.rows()[0]).top).toBe(180);
});

test('fits rows to wrapped text, again after a resize', async () => {
  const data = numbered(5000).map((row) => ({
    ...row,
    name: row.id % 2 ? 'short' : 'some words '.repeat(9),
  }));
  const grid = await show({
    source: { data },
    table: { columns: { name: { field: 'name', wrapText: true, defaultWidth: 200 } } },
  });
  const fits = () =>
    grid
      .rows()
      .every(
        (row, i, rows) =>
          box(row.firstChild.firstChild).height <= box(row).height &&
          (!i || box(row).top === box(rows[i - 1]).bottom),
      );
  await expect.poll(() => box(grid.rows()[0]).height).toBeGreaterThan(70);
  expect(box(grid.rows()[1]).height).toBe(40);
  expect(fits()).toBe(true);
  grid.element().scrollTop = 1e9;
  await expect
    .poll(() => grid.cell(4999, 'name') && Math.round(box(grid.cell(4999, 'name')).bottom))
    .toBe(399);
  expect(fits()).toBe(true);
  grid.update({ table: { columnSizing: { name: { width: 880 } } } });
  await expect.poll(() => grid.rows().every((row) => box(row).height === 40)).toBe(true);
});
