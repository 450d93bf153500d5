import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, chooseIn, role } from '../../support/clicks.ts';
import { mountShell, stateWith, violations } from '../../support/shell.tsx';

const FX_PRICE = { primaryKey: 2, columnId: 'price' };
const withNote = () => ({ defaultState: stateWith({ cellNotes: { price: { 2: 'Check with Malmö' } } }) });
const hasMark = (cell) => !!cell.querySelector('[role="img"][aria-label^="Note:"]');
const tooltip = page.getByRole('tooltip');

test('a user adds, edits and deletes a note from the menu of a cell', async () => {
  const { api, cell } = await mountShell();
  await chooseIn(cell(1, 'price'), 'Add note…');
  await role('textbox', 'Note').fill('First line\nSecond line');
  await button('Save').click();
  await expect.poll(() => hasMark(cell(1, 'price'))).toBe(true);
  expect(cell(1, 'price').textContent).toBe('20');

  await chooseIn(cell(1, 'price'), 'Edit note…');
  await expect.element(role('textbox', 'Note')).toHaveValue('First line\nSecond line');
  await role('textbox', 'Note').fill('Changed');
  await button('Save').click();
  await expect.poll(() => api.cellNotesApi.getNote(FX_PRICE)).toBe('Changed');

  await chooseIn(cell(1, 'price'), 'Delete note');
  await expect.poll(() => hasMark(cell(1, 'price'))).toBe(false);
});

test('a note is read on hover', async () => {
  const { cell } = await mountShell(withNote());
  await userEvent.hover(cell(1, 'price'));
  await expect.element(tooltip).toHaveTextContent('Check with Malmö');
  expect(await violations()).toEqual([]);
  await userEvent.hover(cell(0, 'id'));
  await expect.element(tooltip).not.toBeInTheDocument();
});

test('a note is read when the keys reach its cell, until Escape', async () => {
  const { cell } = await mountShell(withNote());
  await userEvent.click(cell(1, 'ccy'));
  await userEvent.keyboard('{ArrowRight}');
  await expect.element(tooltip).toHaveTextContent('Check with Malmö');
  await userEvent.keyboard('{Escape}');
  await expect.element(tooltip).not.toBeInTheDocument();
});
