import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { show } from '../../support.tsx';

test('lays out the bag of a header', async () => {
  const name = {
    field: 'name',
    header: () => 'H',
    renderSortIcon: () => 's',
    renderFilterIcon: () => 'f',
    renderMenuIcon: () => 'm',
  };
  const renderHeader = ({ renderBag: bag }) => (
    <>
      {bag.menuIcon}
      {bag.filterIcon}
      {bag.sortIcon}
      {bag.header}
    </>
  );
  const grid = await show({ table: { columns: { name: { ...name, renderHeader } } } });
  expect(grid.header('name').textContent).toBe('mfsH');
  await page.getByText('m', { exact: true }).click();
  await expect.element(page.getByRole('menu')).toBeVisible();
});
