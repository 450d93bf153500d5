import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { centre, show } from '../../support.tsx';

const withColumn = (column) =>
  show({ table: { columns: { name: { field: 'name', defaultWidth: 240, ...column } } } });

function getOffCentre(grid) {
  const header = grid.header('name');
  return Math.abs(centre(header.querySelector('.gs-header-text')).x - centre(header).x);
}

test.each([
  { align: 'center' },
  { headerAlign: 'center' },
  { align: 'center', renderMenuIcon: true },
  { align: 'center', renderMenuIcon: false },
  { align: 'center', defaultSortable: false },
])('a header with %j is centred, under the pointer too', async (column) => {
  const grid = await withColumn(column);
  await userEvent.hover(grid.cell(3, 'name'));
  expect(getOffCentre(grid)).toBeLessThan(1);
  await userEvent.hover(grid.header('name'));
  expect(getOffCentre(grid)).toBeLessThan(1);
});

test('centring takes no room from the name of a narrow column', async () => {
  const grid = await withColumn({ align: 'center', defaultWidth: 80 });
  await userEvent.hover(grid.cell(3, 'name'));
  const text = grid.header('name').querySelector('.gs-header-text');
  expect(text.scrollWidth).toBe(text.clientWidth);
});

test('an edge that is dragged past the minimum and let go over the header resizes, and does not sort', async () => {
  const grid = await withColumn({ minWidth: 150 });
  await userEvent.dragAndDrop(grid.all('.gs-resize')[0], grid.header('name'), {
    targetPosition: { x: 30, y: 12 },
  });
  await expect.poll(() => grid.header('name').offsetWidth).toBe(150);
  expect(grid.api.getSortingForColumn('name')).toBeNull();
  await userEvent.click(grid.header('name'));
  expect(grid.api.getSortingForColumn('name')).toBe(1);
});
