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

const EDITABLE = stateWith({
  columns: { qty: { ...COLUMNS.qty, editable: true } },
  view: { columns: refs('id', 'qty') },
});

/** Types 7 into the first row, and then sorts by a click on the header. */
async function editThenSort() {
  const shell = await mountShell({ defaultState: EDITABLE });
  const quantities = () => shell.column('qty').join(' ');
  await userEvent.click(shell.cell(0, 'qty'));
  await userEvent.keyboard('7{Enter}');
  await expect.poll(quantities).toBe('7 1 10 2');
  await userEvent.click(shell.header('qty').querySelector('.gs-header-text'));
  await expect.poll(quantities).toBe('1 2 7 10');
  return { ...shell, quantities };
}

test('Ctrl+Z in the grid takes back a sort and then the edit before it, and Ctrl+Y makes them again', async () => {
  const { quantities } = await editThenSort();
  for (const [key, screen] of [
    ['z', '7 1 10 2'],
    ['z', '3 1 10 2'],
    ['y', '7 1 10 2'],
    ['y', '1 2 7 10'],
  ]) {
    await userEvent.keyboard(`{Control>}${key}{/Control}`);
    await expect.poll(quantities).toBe(screen);
  }
});

test('Ctrl+Z works on the dashboard, but is left to a text box', async () => {
  const { quantities } = await editThenSort();
  await page.getByRole('searchbox').click();
  await userEvent.keyboard('{Control>}z{/Control}');
  page.getByRole('button', { name: 'Settings', exact: true }).element().focus();
  await userEvent.keyboard('{Control>}z{/Control}');
  await expect.poll(quantities).toBe('7 1 10 2');
});

test('historyApi walks both kinds of step', async () => {
  const { api, quantities } = await editThenSort();
  await Promise.all([api.historyApi.undo(), api.historyApi.undo()]);
  await expect.poll(quantities).toBe('3 1 10 2');
  expect(api.historyApi.canUndo()).toBe(false);
});

test("the grid's edit API passes over a sort, and stateApi over an edit", async () => {
  const { api, infiniteApi, quantities } = await editThenSort();
  expect(await infiniteApi.editApi.undo()).toEqual({ changed: 1, refused: [] });
  await expect.poll(quantities).toBe('1 2 3 10');
  await infiniteApi.editApi.redo();
  api.stateApi.undo();
  await expect.poll(quantities).toBe('7 1 10 2');
  expect(api.stateApi.canUndo()).toBe(false);
});
