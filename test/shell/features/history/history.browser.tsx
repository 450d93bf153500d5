import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { COLUMNS, mountShell, refs, stateWith } from '../../support/shell.tsx';

test('the buttons take back edits and changes of the view in the order that they were made', async () => {
  const defaultState = stateWith({
    columns: { qty: { ...COLUMNS.qty, editable: true } },
    view: { columns: refs('id', 'qty') },
  });
  const { api, cell, column } = await mountShell({ defaultState });
  const button = (name) => page.getByRole('button', { name, exact: true });
  async function type(text) {
    await userEvent.click(cell(0, 'qty'));
    await userEvent.keyboard(`${text}{Enter}`);
    await expect.poll(() => column('qty')[0]).toBe(text);
  }
  await type('7');
  await expect.element(button('Undo')).toBeEnabled();
  api.viewApi.setColumnSorting([{ columnId: 'id', dir: 'desc' }]);
  await expect.poll(() => column('id')[0]).toBe('4');
  await type('8');

  const screens = ['3 1 10 2', '7 1 10 2', '2 10 1 7', '8 10 1 7'];
  for (const [name, expected] of [
    ['Undo', screens.toReversed().slice(1)],
    ['Redo', screens.slice(1)],
  ]) {
    for (const screen of expected) {
      await button(name).click();
      await expect.poll(() => column('qty').join(' ')).toBe(screen);
    }
    await expect.element(button(name)).toBeDisabled();
  }
});
