import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountShell } from '../../support/shell.tsx';

const button = (name) => page.getByRole('button', { name, exact: true });
const dialog = () => page.getByRole('dialog');
const question = () => page.getByRole('alertdialog');
const viewIds = (api) => api.stateApi.getState().view.views.map(({ id }) => id);

test('cancelling a dialog drops its draft, and keeps a view that the host added meanwhile', async () => {
  const onStateChange = vi.fn();
  const { api, header } = await mountShell({ onStateChange });
  await button('Edit view').click();
  await page.getByRole('checkbox', { name: 'Desk' }).click();
  await expect.poll(() => header('desk')).toBeUndefined();

  api.viewApi.tableViewApi.createView({ id: 'from-host', columns: [{ id: 'desk' }] });
  expect(onStateChange).toHaveBeenCalledTimes(1);
  await button('Cancel').click();
  await expect.element(dialog()).not.toBeInTheDocument();
  expect(viewIds(api)).toContain('from-host');
  expect(api.stateApi.getState()).toBe(onStateChange.mock.lastCall[0]);
});

test('Escape and the close button ask before they discard a half-built view', async () => {
  const { api, header } = await mountShell();
  await button('Edit view').click();
  await page.getByRole('checkbox', { name: 'Desk' }).click();
  await userEvent.keyboard('{Escape}');
  await button('Keep editing').click();
  await expect.element(question()).not.toBeInTheDocument();
  expect(header('desk')).toBeUndefined();

  await button('Close').click();
  await button('Discard').click();
  await expect.poll(() => api.stateApi.getStateDiff()).toEqual([]);
});

test.each([
  ['a view', ['views', 'New table view']],
  ['a rule', ['styledCell', 'New styled cell']],
  ['an alert', ['alert', 'New alert']],
  ['a column', ['calculatedColumn', 'New calculated column']],
  ['a custom sort', ['customSort', 'New custom sort']],
])(
  'Escape closes the editor of %s at once, but asks once something is typed',
  async (_name, [section, opener]) => {
    const { api } = await mountShell();
    const name = page.getByRole('textbox', { name: 'Name', exact: true });
    api.settingsPanelApi.showSettingsPopup(section);
    await dialog().getByRole('button', { name: opener }).first().click();
    await name.click();
    await userEvent.keyboard('{Escape}');
    await expect.element(name).not.toBeInTheDocument();

    await dialog().getByRole('button', { name: opener }).first().click();
    await name.fill('Half done');
    await userEvent.keyboard('{Escape}');
    await expect.element(question()).toBeVisible();
  },
);
