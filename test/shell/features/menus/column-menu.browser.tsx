import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { rightClick } from '../../support/clicks.ts';
import { mountShell, stateWith, violations } from '../../support/shell.tsx';

test('the column menu works by keyboard, and its submenu by pointer, right to left', async () => {
  const { api, header } = await mountShell({}, { dir: 'rtl' });
  await rightClick(header('desk'));
  await expect.element(page.getByRole('menu')).toHaveFocus();
  expect(getComputedStyle(page.getByRole('menu').element()).direction).toBe('rtl');
  expect(await violations()).toEqual([]);
  await userEvent.keyboard('{ArrowDown}{Enter}');
  expect(api.viewApi.getCurrentView().columnSorting).toEqual([{ columnId: 'desk', dir: 'asc' }]);
  await expect.element(page.getByRole('grid')).toHaveFocus();
  await rightClick(header('desk'));
  await page.getByRole('menuitem', { name: 'Columns' }).hover();
  await page.getByRole('menuitemcheckbox', { name: 'Price' }).click();
  await expect.poll(() => header('price')).toBeUndefined();
  await expect.element(page.getByRole('menuitemcheckbox', { name: 'Price' })).not.toBeChecked();
});

test('the first grouping of a wide table brings all its figures into view', async () => {
  const ids = ['desk', 'note', 'revenue', 'cost'];
  const availableColumns = Object.fromEntries(
    ids.map((field, index) => [field, { field, dataType: index < 2 ? 'text' : 'number' }]),
  );
  const columns = ids.map((id) => ({ id, width: id === 'note' ? 600 : 150 }));
  const { container, header } = await mountShell(
    {
      data: [{ id: 1, desk: 'Rates', note: 'First', revenue: 5, cost: 3 }],
      defaultState: {
        ...stateWith(),
        globalEntities: { availableColumns },
        view: { currentViewId: 'main', views: [{ id: 'main', columns }] },
      },
    },
    { width: 800 },
  );
  await rightClick(header('desk'));
  await page.getByRole('menuitem', { name: 'Group by this column' }).click();
  await expect.poll(() => header('revenue')?.textContent).toContain('(sum)');
  const edge = container.getBoundingClientRect().right;
  await expect.poll(() => header('cost')?.getBoundingClientRect().right).toBeLessThanOrEqual(edge + 1);
});
