import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, role } from '../../support/clicks.ts';
import { mountShell, violations } from '../../support/shell.tsx';
import { ORDERS, orderState, ROW_ACTIONS } from './orders.ts';

const mountOrders = (props) =>
  mountShell({ data: ORDERS, defaultState: orderState(), rowActions: ROW_ACTIONS, ...props });
const command = (keys) => userEvent.keyboard(`{ControlOrMeta>}${keys}{/ControlOrMeta}`);

async function typeInForm(keys) {
  await expect.element(role('textbox', 'Customer')).toHaveFocus();
  await command('a');
  await userEvent.keyboard(keys);
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
  await expect.element(page.getByRole('grid')).toHaveFocus();
}

test('keys alone edit, add, clone and delete a row, and undo that', async () => {
  const { cell, column } = await mountOrders();
  await userEvent.click(cell(0, 'qty'));
  await command('{Enter}');
  await typeInForm('Apex{Enter}');
  await userEvent.keyboard('{Insert}');
  await typeInForm('Dyno{Tab}5{Enter}');
  await expect
    .poll(() => page.getByRole('grid').element().getAttribute('aria-activedescendant'))
    .toBe(cell(3, 'id').id);
  await command('{Shift>}{Enter}{/Shift}');
  await typeInForm('Echo{Enter}');
  expect(column('qty')).toEqual(['10', '20', '30', '5', '5']);
  await expect
    .poll(() => page.getByRole('grid').element().getAttribute('aria-activedescendant'))
    .toBe(cell(4, 'id').id);
  await command('{Delete}');
  await expect.element(button('Cancel')).toHaveFocus();
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.poll(() => column('customer')).toEqual(['Apex', 'Bolt', 'Crane', 'Dyno']);
  await expect.element(page.getByRole('grid')).toHaveFocus();
  await command('z');
  await expect.poll(() => column('customer')).toEqual(['Apex', 'Bolt', 'Crane', 'Dyno', 'Echo']);
});

test.each(['light', 'dark'])('a form, a batch and its review pass axe in the %s theme', async (theme) => {
  const { api, infiniteApi } = await mountOrders({ editMode: 'batch', persistChanges() {} });
  api.themeApi.setTheme(theme);
  await button('Add row').click();
  await button('Add').click();
  await expect.element(role('textbox', 'Customer')).toHaveAccessibleDescription('Name the customer.');
  await expect.element(role('textbox', 'Customer')).toHaveFocus();
  expect(await violations()).toEqual([]);
  await userEvent.keyboard('Dyno{Enter}');
  await expect.element(page.getByText('1 unsaved change')).toBeVisible();
  await expect.element(page.getByRole('grid')).toHaveFocus();
  infiniteApi.cellSelectionApi.clear();
  infiniteApi.cellSelectionApi.selectRange({ rowId: 1, colId: 'customer' }, { rowId: 1, colId: 'qty' });
  await api.rangeApi.setValue('7');
  await api.rowApi.deleteRows([2]);
  await api.dataApi.updateRows([{ id: 1, qty: 50 }]);
  await expect.element(page.getByText('1 conflict')).toBeVisible();
  expect(await violations()).toEqual([]);
  await button('Review').click();
  await expect.element(page.getByRole('table')).toBeVisible();
  expect(await violations()).toEqual([]);
  await button('Keep mine: 1, Quantity').click();
  await expect.element(role('group', '4 unsaved changes')).toHaveFocus();
});
