import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { chooseIn } from '../../support/clicks.ts';
import { mountShell, refs, stateWith, violations } from '../../support/shell.tsx';

test.each(['light', 'dark'])(
  'a colour takes only its value and Enter, and is readable in the %s theme',
  async (currentTheme) => {
    const shell = await mountShell({
      defaultState: stateWith({ view: { columns: refs('price') }, theme: { currentTheme } }),
    });
    await chooseIn(shell.header('price'), 'Colour by condition…');
    await expect.element(page.getByLabelText('Value', { exact: true })).toHaveFocus();
    await userEvent.keyboard('8');
    expect(await violations()).toEqual([]);
    await userEvent.keyboard('{Enter}');
    await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
    expect(shell.cell(2, 'price').style.backgroundImage).not.toBe('');
    expect(shell.cell(0, 'price').style.backgroundImage).toBe('');
  },
);
