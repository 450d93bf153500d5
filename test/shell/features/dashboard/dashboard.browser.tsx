import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button } from '../../support/clicks.ts';
import { mountShell, stateWith, violations } from '../../support/shell.tsx';

test('bars show their widgets, and one that throws costs only itself', async () => {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  const dashboard = {
    top: {
      widgets: [
        { id: 'b', type: 'button', value: { label: 'Go' } },
        { id: 'u', type: 'unheard-of' },
        { id: 'r', type: 'row-count' },
      ],
    },
    right: { widgets: [{ id: 'x', type: 'custom-content', value: () => JSON.parse('{') }] },
  };
  await mountShell({ defaultState: stateWith({ dashboard }) });
  quiet.mockRestore();
  await expect.element(page.getByRole('group', { name: 'Top bar' })).toHaveTextContent(/^Go4 rows$/);
  await expect.element(page.getByRole('group', { name: 'Right bar' })).toHaveTextContent('This part failed');
  expect(await violations()).toEqual([]);
});

test('a button widget passes the API to its handler', async () => {
  const onClick = vi.fn();
  const dashboard = { top: { widgets: [{ id: 'b', type: 'button', value: { label: 'Go', onClick } }] } };
  const { api } = await mountShell({ defaultState: stateWith({ dashboard }) });
  await button('Go').click();
  expect(onClick.mock.calls[0][0].api).toBe(api);
});

test('a tab opens a drawer, which the arrow keys resize', async () => {
  const tabs = [{ name: 'Tools', widgets: [{ id: 'c', type: 'custom', value: 'where' }] }];
  const dashboard = {
    customWidgets: { where: ({ location, sectionPosition }) => `${sectionPosition} ${location}` },
    left: { widgets: [{ id: 't', type: 'tabs', value: { tabs } }] },
  };
  const { api } = await mountShell({ defaultState: stateWith({ dashboard }) });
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

test('the search box gives way before the top bar wraps', async () => {
  const { container } = await mountShell();
  const bar = page.getByRole('group', { name: 'Top bar' }).element();
  const box = bar.querySelector('.gs-quick-search');
  const { offsetHeight: oneRow } = bar;
  const { offsetWidth: fullWidth } = box;
  const lastOfStart = [...bar.querySelectorAll('[data-align="start"] > :not(:empty)')].at(-1);
  const room = box.getBoundingClientRect().left - lastOfStart.getBoundingClientRect().right;
  container.style.width = `${bar.offsetWidth - room - 40}px`;
  await expect.poll(() => box.offsetWidth).toBeLessThan(fullWidth);
  expect(bar.offsetHeight).toBe(oneRow);

  // A search adds buttons to the box, which are within reach while it has the focus.
  await page.getByRole('searchbox').fill('FX');
  await button('Next match').click();
  expect(bar.offsetHeight).toBe(oneRow);
});
