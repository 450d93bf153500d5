import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { show } from '../../support.tsx';

test('the header menu sorts, pins and hides, by pointer and by key', async () => {
  const grid = await show();
  await userEvent.hover(grid.header('qty'));
  await page.getByRole('button', { name: 'Menu of Qty' }).click();
  await page.getByRole('menuitem', { name: 'Sort descending' }).click();
  expect(grid.column('qty')).toEqual(['100', '40', '25', '7', '3']);
  await userEvent.click(grid.cell(0, 'desk'));
  await userEvent.keyboard('{ArrowUp}{Alt>}{ArrowDown}{/Alt}{End}{ArrowRight}{Enter}');
  expect(grid.headers()).toEqual(['desk', 'qty', 'price']);
  await expect
    .element(page.getByRole('menuitemcheckbox', { name: 'Name' }))
    .toHaveAttribute('aria-checked', 'false');
  await userEvent.keyboard('{Escape}{Escape}');
  expect(grid.all('[role=menu]')).toEqual([]);
  expect(document.activeElement).toEqual(grid.element());
});
