import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Shell } from './support/guests.tsx';
import { isOnTop, mountIn, PLACES } from './support/places.tsx';

const WHITE = 'rgb(255, 255, 255)';
const named = (name) => ({ name, exact: true });

describe.each(Object.keys(PLACES))('in %s', (place) => {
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
