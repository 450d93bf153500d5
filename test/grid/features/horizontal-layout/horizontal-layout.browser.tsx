import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { numbered, show } from '../../support.tsx';

const box = (element) => element.getBoundingClientRect();

test('continues the rows in further sets of columns', async () => {
  const columns = {
    name: { field: 'name', header: ({ horizontalLayoutPageIndex }) => `Set ${horizontalLayoutPageIndex}` },
  };
  const grid = await show({
    source: { data: numbered(500) },
    table: { columns, wrapRowsHorizontally: true, columnDefaultWidth: 300 },
  });
  expect(
    grid
      .all('[role=columnheader]')
      .slice(0, 3)
      .map((header) => header.textContent),
  ).toEqual(['Set 0', 'Set 1', 'Set 2']);
  expect(box(grid.cell(8, 'name')).left).toBe(300);
  expect(box(grid.cell(8, 'name')).top).toEqual(box(grid.cell(0, 'name')).top);
  await userEvent.click(grid.cell(1, 'name'));
  await userEvent.keyboard('{ArrowRight}');
  expect(grid.active().textContent).toBe('Row 9');
  await userEvent.keyboard('{End}');
  await expect.poll(() => box(grid.cell(499, 'name')).right).toBe(900);
});

test('repeats the group that a set starts in', async () => {
  const table = {
    columns: { name: { field: 'name' } },
    wrapRowsHorizontally: true,
    repeatWrappedGroupRows: true,
    groupColumn: { field: 'name' },
  };
  const grid = await show({ source: { data: numbered(60), defaultGroupBy: [{ field: 'desk' }] }, table });
  expect(grid.column('group-by').slice(7, 11)).toEqual(['Row 6', 'Desk 0', 'Row 7', 'Row 8']);
});
