import { components } from 'gridshell';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { useDialogs, useShellStore } from '../../../../src/shell/core/hooks.ts';
import { PreviewDialog } from '../../../../src/shell/core/dialogs/PreviewDialog.tsx';
import { MenuButton } from '../../../../src/shell/ui/popups.tsx';
import { actions } from '../../../../state/index.ts';
import { button } from '../../support/clicks.ts';
import { mountShell } from '../../support/shell.tsx';

const { Button } = components;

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
