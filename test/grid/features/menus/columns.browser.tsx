import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { show } from '../../support.tsx';

const menu = {
  columns: [{ name: 'icon' }, { name: 'label' }, { name: 'description' }],
  items: [
    { key: 'a', icon: '★', label: 'Star', description: 'Keeps the row at the top of the list' },
    '-',
    { key: 'b', label: 'Send to the back office', description: 'Now', menu: { items: [] } },
  ],
};

async function openMenu() {
  const grid = await show({ table: { getCellContextMenuItems: () => menu } });
  await userEvent.click(grid.cell(0, 'name'), { button: 'right' });
  await expect.element(page.getByRole('menu')).toBeVisible();
  return grid;
}

const leftOf = (text) => page.getByText(text, { exact: true }).element().getBoundingClientRect().left;

test("a menu's own columns line up", async () => {
  await openMenu();
  expect(leftOf('Star')).toBe(leftOf('Send to the back office'));
  expect(leftOf('Now')).toBe(leftOf('Keeps the row at the top of the list'));
});

test('an icon that has a column shows once', async () => {
  await openMenu();
  expect(page.getByText('★').elements()).toHaveLength(1);
});
