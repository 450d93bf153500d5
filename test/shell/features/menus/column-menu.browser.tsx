import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { rightClick } from '../../support/clicks.ts';
import { mountShell, violations } from '../../support/shell.tsx';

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
