import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, rightClick, role } from '../shell/support/clicks.ts';
import { GUESTS, Shell } from './support/guests.tsx';
import { mountIn } from './support/places.tsx';

/** A form around a modal dialog around us. `onKeyDown` stands for a dialog library, which closes on any Escape that reaches it. */
async function mountInForm(node) {
  const onEscape = vi.fn();
  const onKeyDown = (event) => event.key === 'Escape' && onEscape();
  const { parent: dialog, find } = await mountIn(
    'a modal dialog',
    <div style={{ height: 560 }} onKeyDown={onKeyDown}>
      {node}
      <button>Send</button>
    </div>,
  );
  const form = document.createElement('form');
  const onSubmit = vi.fn((event) => event.preventDefault());
  form.addEventListener('submit', onSubmit);
  dialog.close();
  dialog.before(form);
  onTestFinished(() => form.remove());
  form.append(dialog);
  dialog.showModal();
  const expectUndisturbed = () => {
    expect(onSubmit).not.toHaveBeenCalled();
    expect(onEscape).not.toHaveBeenCalled();
    expect(dialog.open).toBe(true);
  };
  return { dialog, find, onSubmit, expectUndisturbed };
}

const cell = (name) => role('gridcell', name);

describe.each(GUESTS)("in a host's form and dialog, %s", (_name, Guest) => {
  test('keeps Enter in a filter box', async () => {
    const { find, expectUndisturbed } = await mountInForm(<Guest />);
    await userEvent.click(find('[data-column-id=desk] input'));
    await userEvent.keyboard('FX{Enter}');
    await expect.element(cell('Row 0')).not.toBeInTheDocument();
    expectUndisturbed();
  });

  test('keeps Escape in a filter box', async () => {
    const { find, expectUndisturbed } = await mountInForm(<Guest />);
    await userEvent.click(find('[data-column-id=desk] input'));
    await userEvent.keyboard('FX{Escape}');
    expectUndisturbed();
  });

  test('keeps Enter and Escape in an editor', async () => {
    const { expectUndisturbed } = await mountInForm(<Guest />);
    await cell('Row 1').click();
    await userEvent.keyboard('Kept{Enter}');
    await expect.element(cell('Kept')).toBeVisible();
    await cell('Row 3').click();
    await userEvent.keyboard('Dropped{Escape}');
    await expect.element(cell('Row 3')).toBeVisible();
    expectUndisturbed();
  });

  test('keeps Escape in a menu', async () => {
    const { find, expectUndisturbed } = await mountInForm(<Guest />);
    await rightClick(find('[role=columnheader][data-column-id=desk]'));
    await expect.poll(() => find('[role=menu]:focus-within')).not.toBeNull();
    await userEvent.keyboard('{Escape}');
    await expect.element(page.getByRole('menu')).not.toBeInTheDocument();
    expectUndisturbed();
  });

  test('leaves an Escape that it has no use for', async () => {
    const { dialog } = await mountInForm(<Guest />);
    await expect.element(cell('Row 1')).toBeVisible();
    page.getByRole('grid').element().focus();
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => dialog.open).toBe(false);
  });

  test('has no button that submits', async () => {
    const { dialog } = await mountInForm(<Guest />);
    await expect.element(cell('Row 1')).toBeVisible();
    const submitters = [...dialog.querySelectorAll('button')].filter(({ type }) => type === 'submit');
    expect(submitters.map(({ textContent }) => textContent)).toEqual(['Send']);
  });
});

describe("in a host's form and dialog, the shell", () => {
  test('keeps Enter and Escape in its search box', async () => {
    const { expectUndisturbed } = await mountInForm(<Shell />);
    await page.getByRole('searchbox').click();
    await userEvent.keyboard('Row{Enter}{Escape}');
    await expect.element(page.getByRole('searchbox')).toHaveValue('');
    expectUndisturbed();
  });

  test('keeps Enter and Escape in a popover', async () => {
    const { find, expectUndisturbed } = await mountInForm(<Shell />);
    await button('Filter options of Qty').click();
    await expect.poll(() => find('.gs-popover input')).not.toBeNull();
    await userEvent.click(find('.gs-popover input'));
    await userEvent.keyboard('10{Enter}{Escape}');
    await expect.poll(() => find('.gs-popover')).toBeNull();
    expectUndisturbed();
  });

  test('submits its own dialog by Enter, and closes it by Escape', async () => {
    const { find, expectUndisturbed } = await mountInForm(<Shell />);
    await button('Edit view').click();
    await role('textbox', 'Name').fill('Mine');
    await userEvent.keyboard('{Enter}');
    await expect.element(role('combobox', 'View')).toHaveDisplayValue('Mine');
    await button('Settings').click();
    await expect.poll(() => find('.gs-dialog:focus-within')).not.toBeNull();
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => find('.gs-dialog')).toBeNull();
    expectUndisturbed();
  });

  test('keeps Escape in the expression editor, for its suggestions and then its dialog', async () => {
    const { expectUndisturbed } = await mountInForm(<Shell />);
    await button('Calculated column').click();
    await page.getByRole('textbox', { name: 'Expression' }).click();
    await userEvent.keyboard('[[q');
    await expect.element(page.getByRole('option', { name: /qty/ })).toBeVisible();
    await userEvent.keyboard('{Escape}{Escape}');
    await expect.element(page.getByRole('alertdialog')).toBeVisible();
    expectUndisturbed();
  });
});
