import { expect, test } from 'vitest';
import { numbered, show } from '../../support.tsx';

const box = (element) => element.getBoundingClientRect();

test('spans a cell over rows, also from above the viewport', async () => {
  const columns = {
    desk: { field: 'desk', rowspan: ({ rowIndex }) => (rowIndex % 30 ? 1 : 30) },
    name: { field: 'name' },
  };
  const grid = await show({ source: { data: numbered(300) }, table: { columns } });
  grid.element().scrollTop = 40 * 45;
  await expect.poll(() => grid.column('desk')).toEqual(['Desk 1']);
  expect(grid.cell(30, 'desk').getAttribute('aria-rowspan')).toBe('30');
  expect(box(grid.cell(30, 'desk')).height).toBe(30 * 40 - 1);
});
