import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { alignNode } from '../../../../src/grid/index.ts';
import { frame, show, trades } from '../../support.tsx';

test("shows the host's items for a cell, with columns and a submenu", async () => {
  const onAction = vi.fn();
  const getCellContextMenuItems = async ({ value, column }) => ({
    columns: [{ name: 'label' }, { name: 'hint' }],
    items: [
      { key: 'a', label: `${column.id} ${value}`, hint: '!' },
      '-',
      { key: 'more', label: 'More', menu: { items: [{ key: 'b', label: 'Deep', onAction }] } },
    ],
  });
  const grid = await show({ table: { getCellContextMenuItems } });
  await userEvent.click(grid.cell(1, 'qty'), { button: 'right' });
  await expect.element(page.getByRole('menuitem').first()).toHaveTextContent('qty 3!');
  await page.getByRole('menuitem', { name: 'More' }).hover();
  await page.getByRole('menuitem', { name: 'Deep' }).click();
  expect(onAction.mock.lastCall[0].key).toBe('b');
  expect(grid.all('[role=menu]')).toEqual([]);
  await userEvent.keyboard('{Shift>}{F10}{/Shift}');
  await expect.element(page.getByRole('menuitem').first()).toHaveFocus();
  grid.api.hideContextMenu();
  await expect.poll(() => grid.all('[role=menu]')).toEqual([]);
});

test("null leaves the browser's menu, and no items shows none", async () => {
  const grid = await show({
    table: { getContextMenuItems: ({ data }) => (data === trades[0] ? null : []) },
  });
  const showsNative = (element) =>
    element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
  expect(showsNative(grid.cell(0, 'qty'))).toBe(true);
  expect(showsNative(grid.cell(1, 'qty'))).toBe(false);
  expect(showsNative(grid.element())).toBe(false);
  await frame();
  expect(grid.all('[role=menu]')).toEqual([]);
});

test('alignNode takes the first place that fits the window', async () => {
  const grid = await show();
  const node = grid.container.appendChild(
    Object.assign(document.createElement('div'), {
      style: 'position: absolute; width: 200px; height: 20px',
    }),
  );
  alignNode(node, {
    alignTo: grid.header('name'),
    alignPosition: [
      ['TopRight', 'BottomRight'],
      ['TopLeft', 'BottomLeft'],
    ],
  });
  expect(node.getBoundingClientRect().left).toBe(0);
  expect(node.getBoundingClientRect().top).toBe(34);
});
