import { components } from 'gridshell';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { useDialogs, useShellStore } from '../../../../src/shell/core/hooks.ts';
import { PreviewDialog } from '../../../../src/shell/core/dialogs/PreviewDialog.tsx';
import { MenuButton, PopoverButton } from '../../../../src/shell/ui/popups.tsx';
import { actions } from '../../../../state/index.ts';
import { rightClick } from '../../support/clicks.ts';
import { mountShell, stateWith, violations } from '../../support/shell.tsx';

const { Button, Tabs } = components;
const button = (name) => page.getByRole('button', { name, exact: true });

test('bars show their widgets, and one that throws costs only itself', async () => {
  const onClick = vi.fn();
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  const tabs = [{ name: 'Tools', widgets: [{ id: 'c', type: 'custom', value: 'where' }] }];
  const dashboard = {
    customWidgets: { where: ({ location, sectionPosition }) => `${sectionPosition} ${location}` },
    top: {
      widgets: [
        { id: 'b', type: 'button', value: { label: 'Go', onClick } },
        { id: 'u', type: 'unheard-of' },
        { id: 'r', type: 'row-count' },
      ],
    },
    left: { widgets: [{ id: 't', type: 'tabs', value: { tabs } }] },
    right: { widgets: [{ id: 'x', type: 'custom-content', value: () => JSON.parse('{') }] },
  };
  const { api } = await mountShell({ defaultState: stateWith({ dashboard }) });
  quiet.mockRestore();
  await button('Go').click();
  expect(onClick.mock.calls[0][0].api).toBe(api);
  await expect.element(page.getByRole('group', { name: 'Top bar' })).toHaveTextContent(/^Go4 rows$/);
  await expect.element(page.getByRole('group', { name: 'Right bar' })).toHaveTextContent('This part failed');
  await button('Tools').click();
  await expect.element(page.getByText('left drawer')).toBeVisible();
  page.getByRole('separator', { name: 'Resize Tools' }).element().focus();
  await userEvent.keyboard('{ArrowRight}');
  expect(api.stateApi.getState().dashboard.left.size.drawer).toBe(236);
  expect(await violations()).toEqual([]);
});

test.each(['light', 'dark'])(
  'the settings change the grid and the bars, with no violation in %s',
  async (theme) => {
    const { api, cell } = await mountShell({ defaultState: stateWith({ theme }) });
    expect(await violations()).toEqual([]);
    await button('Settings').click();
    await page.getByRole('textbox', { name: 'Row height' }).fill('44');
    await page.getByRole('switch', { name: 'Zebra stripes' }).click();
    await expect.poll(() => cell(0, 'id').parentElement.offsetHeight).toBe(44);
    expect(api.stateApi.getState().grid).toEqual({ rowHeight: 44, zebraStripes: false });
    expect(await violations()).toEqual([]);
    await page.getByRole('tab', { name: 'Dashboard' }).click();
    await button('Move View up').click();
    await userEvent.keyboard('{Alt>}{ArrowDown}{ArrowDown}{/Alt}');
    expect(api.stateApi.getState().dashboard.top.widgets[2].id).toBe('view');
    await userEvent.dragAndDrop(
      document.querySelectorAll('.gs-grip')[2],
      document.querySelectorAll('.gs-grip')[0],
    );
    expect(api.stateApi.getState().dashboard.top.widgets[0].id).toBe('view');
    expect(await violations()).toEqual([]);
    await userEvent.keyboard('{Escape}');
    await expect.element(button('Settings')).toHaveFocus();
  },
);

test('a preview is restored by Cancel, and is one step after Apply', async () => {
  function Editor() {
    const { dispatch } = useShellStore();
    const { confirm } = useDialogs();
    const [isOpen, setOpen] = useState(false);
    const change = () => ['desk', 'ccy'].forEach((columnId) => dispatch(actions.removeColumn({ columnId })));
    const ask = async () =>
      (await confirm({ title: 'Sure?', message: 'Two columns go.', confirmLabel: 'Yes' })) && change();
    return (
      <>
        <MenuButton
          label="More"
          items={() => [{ key: 'open', label: 'Open', onAction: () => setOpen(true) }]}
        />
        {isOpen && (
          <PreviewDialog title="Editor" onClose={() => setOpen(false)}>
            <Button onClick={ask}>Change</Button>
          </PreviewDialog>
        )}
      </>
    );
  }
  const onStateChange = vi.fn();
  const { api, header } = await mountShell({ children: <Editor />, onStateChange });
  for (const end of ['Cancel', 'Apply']) {
    await button('More').click();
    await page.getByRole('menuitem', { name: 'Open' }).click();
    await expect.element(button('Change')).toHaveFocus();
    await button('Change').click();
    await expect.element(button('Yes')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await button('Change').click();
    await button('Yes').click();
    await expect.poll(() => header('desk')).toBeUndefined();
    expect(onStateChange).not.toHaveBeenCalled();
    await button(end).click();
    await expect.poll(() => !!header('desk')).toBe(end === 'Cancel');
  }
  api.stateApi.undo();
  expect(api.stateApi.getStateDiff()).toEqual([]);
});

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

test('a popover toggles by its button and closes by Escape, and tabs follow the arrows', async () => {
  const content = () => (
    <Tabs defaultValue="a">
      <Tabs.List>
        <Tabs.Trigger name="a" />
        <Tabs.Trigger name="b" />
      </Tabs.List>
      <Tabs.Content name="b">Second</Tabs.Content>
    </Tabs>
  );
  await mountShell({ children: <PopoverButton label="Pop" content={content} /> });
  await button('Pop').click();
  await expect.element(page.getByRole('tab', { name: 'a' })).toHaveFocus();
  await userEvent.keyboard('{ArrowRight}');
  expect(
    document.querySelector('.AdaptableInfiniteTabs [role="tabpanel"][data-state="active"]').textContent,
  ).toBe('Second');
  expect(await violations()).toEqual([]);
  await userEvent.keyboard('{Tab}{Tab}');
  await expect.element(page.getByRole('tab', { name: 'b' })).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  await expect.element(button('Pop')).toHaveFocus();
  await button('Pop').click();
  await expect.element(page.getByRole('dialog')).toBeVisible();
  await button('Pop').click();
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
});
