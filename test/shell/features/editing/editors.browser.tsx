import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountShell, violations } from '../../support/shell.tsx';
import { ordersWith, rowOf } from './orders.tsx';

const mount = (options) => mountShell(ordersWith(options), { width: 1200 });

test('keys typed while the dropdown loads are kept, and Enter moves on', async () => {
  const shell = await mount();
  await userEvent.click(shell.cell(0, 'customer'));
  await userEvent.keyboard('malmo{Enter}');
  await expect.poll(() => rowOf(shell, 1).customer).toBe(3);
  await userEvent.keyboard('zen{Tab}');
  await expect.poll(() => rowOf(shell, 2).customer).toBe(1);
});

test('the calendar is worked by keys, and its buttons do not end the edit', async () => {
  const shell = await mount();
  await userEvent.dblClick(shell.cell(0, 'due'));
  await page.getByRole('button', { name: 'Next month' }).click();
  await expect.element(page.getByLabelText('Edit Due')).toHaveFocus();
  await userEvent.keyboard('{ArrowDown}{ArrowRight}{ArrowDown}{Enter}');
  await expect.poll(() => rowOf(shell, 1).due).toBe('2024-04-18');
  await expect.element(page.getByRole('grid')).toHaveFocus();
});

test.each(['light', 'dark'])('the editors pass axe in the %s theme, and take clicks', async (theme) => {
  const shell = await mount({ state: { theme } });
  await userEvent.dblClick(shell.cell(0, 'status'));
  await expect.element(page.getByRole('option', { name: 'Waiting', selected: true })).toBeVisible();
  expect(await violations()).toEqual([]);
  await page.getByRole('option', { name: 'Shipped' }).click();
  await expect.poll(() => rowOf(shell, 1).status).toBe('S');

  await page.getByRole('checkbox', { name: 'Paid' }).first().click();
  await expect.poll(() => rowOf(shell, 1).paid).toBe(true);

  await userEvent.dblClick(shell.cell(0, 'due'));
  await expect.element(page.getByRole('dialog', { name: 'Calendar for Due' })).toBeVisible();
  expect(await violations()).toEqual([]);
  await userEvent.keyboard('{Escape}');
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
});
