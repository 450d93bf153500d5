import { components } from 'gridshell';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { PopoverButton } from '../../../src/shell/ui/popups.tsx';
import { button } from '../support/clicks.ts';
import { mountShell, violations } from '../support/shell.tsx';

const { Tabs } = components;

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
