import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { GUESTS, Shell } from './support/guests.tsx';
import { mouse, pointIn } from './support/input.ts';
import { isOnTop, mountIn, PLACES } from './support/places.tsx';

const WHITE = 'rgb(255, 255, 255)';
const named = (name) => ({ name, exact: true });

describe.each(Object.keys(PLACES))('in %s', (place) => {
  describe.each(GUESTS)('%s', (_name, Guest) => {
    const mountGuest = async () => {
      const mounted = await mountIn(place, <Guest />);
      const cell = (row, id) => mounted.find(`[data-row-index="${row}"] > [data-column-id=${id}]`);
      await expect.poll(() => cell(0, 'name')).not.toBeNull();
      return { ...mounted, cell, grid: mounted.find('[role=grid]') };
    };

    test('opens a menu and its submenu on top and styled, and takes the focus back', async () => {
      const { screen, find, focused, grid } = await mountGuest();
      await screen
        .getByRole('columnheader', named('Desk'))
        .click({ button: 'right', position: { x: 30, y: 12 } });
      await expect.poll(() => isOnTop(find('[role=menu]'))).toBe(true);
      expect(getComputedStyle(find('[role=menu]')).backgroundColor).toBe(WHITE);
      await screen.getByRole('menuitem', named('Columns')).click();
      await screen.getByRole('menuitemcheckbox', named('Qty')).click();
      await expect.poll(() => find('[role=columnheader][data-column-id=qty]')).toBeNull();
      await userEvent.keyboard('{Tab}');
      await expect.poll(() => find('[role=menu]')).toBeNull();
      await expect.poll(focused).toBe(grid);
    });

    test('keeps an editor open for a click in it, and commits it for a click elsewhere', async () => {
      const { screen, find, cell, focused, grid } = await mountGuest();
      await screen.getByRole('gridcell', named('Row 1')).click();
      await userEvent.keyboard('One');
      await screen.getByRole('textbox', named('Edit Name')).click();
      expect(find('.gs-editor')).not.toBeNull();
      await userEvent.keyboard('{End}s{Enter}');
      await expect.poll(focused).toBe(grid);
      await screen.getByRole('gridcell', named('Row 3')).click();
      await userEvent.keyboard('Three');
      await screen.getByRole('gridcell', named('Row 5')).click();
      await expect.poll(() => cell(1, 'name').textContent).toBe('Ones');
      await expect.poll(() => cell(3, 'name').textContent).toBe('Three');
    });

    test('selects cells by a drag, and copies and pastes them', async () => {
      const { screen, cell } = await mountGuest();
      await mouse.drag(pointIn(cell(0, 'name')), pointIn(cell(1, 'name')));
      await userEvent.keyboard('{ControlOrMeta>}c{/ControlOrMeta}');
      await screen.getByRole('gridcell', named('Row 4')).click();
      await userEvent.keyboard('{ControlOrMeta>}v{/ControlOrMeta}');
      await expect.poll(() => cell(5, 'name').textContent).toBe('Row 1');
    });
  });

  test('the shell opens a popover on top and styled', async () => {
    const { screen, find, focused } = await mountIn(place, <Shell />);
    await screen.getByRole('button', named('Filter options of Desk')).click();
    await expect.poll(() => isOnTop(find('.gs-popover'))).toBe(true);
    expect(getComputedStyle(find('.gs-popover')).backgroundColor).toBe(WHITE);
    await screen.getByRole('option', { name: /^FX/ }).click();
    expect(find('.gs-popover')).not.toBeNull();
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => find('.gs-popover')).toBeNull();
    await expect.poll(() => focused()?.ariaLabel).toBe('Filter Desk');
  });

  test("the shell's menu opens beside its button, which also closes it", async () => {
    const { screen, find } = await mountIn(place, <Shell />);
    await screen.getByRole('button', named('View actions')).click();
    await expect.poll(() => isOnTop(find('[role=menu]'))).toBe(true);
    const { bottom } = find('[aria-haspopup=menu][aria-expanded=true]').getBoundingClientRect();
    expect(find('[role=menu]').getBoundingClientRect().top).toBeCloseTo(bottom + 2, -0.5);
    await screen.getByRole('button', named('View actions')).click();
    await expect.poll(() => find('[role=menu]')).toBeNull();
  });

  test('the shell opens the expression editor, with its suggestions and its select', async () => {
    const { screen, find, focused } = await mountIn(place, <Shell />);
    await screen.getByRole('button', named('Calculated column')).click();
    await screen.getByRole('textbox', named('Name')).fill('Double');
    expect(getComputedStyle(find('.gs-dialog')).backgroundColor).toBe(WHITE);
    expect(isOnTop(find('.gs-dialog select'))).toBe(true);
    await screen.getByRole('textbox', { name: 'Expression' }).click();
    await userEvent.keyboard('2 * [[q');
    const inEditor = (selector) => find('.gs-code').shadowRoot.querySelector(selector);
    await expect.poll(() => isOnTop(inEditor('.cm-tooltip-autocomplete'))).toBe(true);
    expect(getComputedStyle(inEditor('.cm-tooltip-autocomplete')).backgroundColor).toBe(WHITE);
    await screen.getByRole('option', { name: /qty/ }).click();
    await screen.getByRole('button', named('Save')).click();
    await expect.poll(() => find('[role=grid]').textContent).toContain('Double');
    await expect.poll(() => focused()?.textContent).toBe('Calculated column');
  });

  test("the shell's toast shows above its dialog", async () => {
    const widgets = [
      { id: 'settings', type: 'settingsPanel' },
      {
        id: 'fail',
        type: 'button',
        value: { label: 'Fail', onClick: () => Promise.reject(new Error('Refused')) },
      },
    ];
    const { screen, find } = await mountIn(place, <Shell state={{ dashboard: { top: { widgets } } }} />);
    await screen.getByRole('button', named('Settings')).click();
    await expect.poll(() => isOnTop(find('.gs-dialog'))).toBe(true);
    find('[data-widget=button] button').click();
    await expect.poll(() => isOnTop(find('.gs-toasts .gs-message'))).toBe(true);
  });
});
