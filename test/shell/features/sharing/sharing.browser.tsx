import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, choose } from '../../support/clicks.ts';
import { mountShell, violations } from '../../support/shell.tsx';
import { createTeamStore, riskState } from './support.ts';

const stateIn = (theme) => {
  const state = riskState();
  return { ...state, theme, view: { ...state.view, views: [{ ...state.view.views[0], charts: undefined }] } };
};

test.each(['light', 'dark'])(
  'a view is published by keys, in a list that passes axe in the %s theme',
  async (theme) => {
    const { api } = await mountShell({ defaultState: stateIn(theme), sharedViews: createTeamStore() });
    api.sharingApi.showSharedViews();
    await expect.element(page.getByRole('searchbox', { name: 'Search', exact: true })).toHaveFocus();
    await userEvent.keyboard('{Tab}{Enter}');
    await expect.element(button('Publish')).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await expect.element(button('Withdraw Risk')).toBeVisible();
    expect(await violations()).toEqual([]);
  },
);

test('a link is copied without the clipboard API, as on plain http', async () => {
  const missing = vi.spyOn(navigator, 'clipboard', 'get').mockReturnValue(undefined);
  onTestFinished(() => missing.mockRestore());
  await mountShell({ defaultState: stateIn('light') });
  await button('View actions').click();
  await choose('Copy link');
  await expect.element(page.getByText('Copied.')).toBeVisible();
  expect(await violations()).toEqual([]);
});
