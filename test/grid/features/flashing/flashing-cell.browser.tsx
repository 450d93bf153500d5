import { expect, test } from 'vitest';
import { createFlashingColumnCellComponent } from '../../../../src/grid/index.ts';
import { frame, show } from '../../support.tsx';

test('a flashing cell flashes for a change, and not for a sort', async () => {
  const ColumnCell = createFlashingColumnCellComponent({ flashDuration: 200, flashClassName: 'flash' });
  const grid = await show({ table: { columns: { qty: { field: 'qty', components: { ColumnCell } } } } });
  grid.api.setSortingForColumn('qty', 1);
  await frame();
  expect(grid.all('.flash')).toEqual([]);
  await grid.dataSourceApi.updateData({ id: 1, qty: 99 });
  await expect
    .poll(() => grid.all('.flash').map((cell) => [cell.textContent, cell.lastChild.dataset.direction]))
    .toEqual([['99', 'down']]);
  await expect.poll(() => grid.all('.flash')).toEqual([]);
});
