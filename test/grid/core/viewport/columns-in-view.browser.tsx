import { expect, test } from 'vitest';
import { numbered, show } from '../../support.tsx';

const columns = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`c${i}`, { field: 'name' }]));
const showWide = (table) => show({ source: { data: numbered(200) }, table: { columns, ...table } });

test('virtualizeColumns false renders the columns that are out of view too', async () => {
  const grid = await showWide();
  expect(grid.cell(0, 'c39')).toBeNull();
  grid.update({ table: { virtualizeColumns: false } });
  expect(grid.table()[0]).toHaveLength(40);
});

test('scrollColumnIntoView shows a column, and refuses an unknown one', async () => {
  const grid = await showWide();
  expect(grid.api.scrollColumnIntoView('nowhere')).toBe(false);
  expect(grid.api.scrollColumnIntoView('c30')).toBe(true);
  await expect.poll(() => grid.header('c30')?.getBoundingClientRect().right).toBe(grid.element().clientWidth);
});

test('scrollCellIntoView scrolls both ways', async () => {
  const grid = await showWide();
  expect(grid.api.scrollCellIntoView(150, 'c30')).toBe(true);
  await expect
    .poll(() => grid.cell(150, 'c30')?.getBoundingClientRect().right)
    .toBe(grid.element().clientWidth);
});
