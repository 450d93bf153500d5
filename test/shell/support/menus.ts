// For tests in jsdom.
import { fireEvent, screen, within } from '@testing-library/react';

/** Opens the menu of a cell or a header, and returns the labels of its items. */
export async function openMenu(element) {
  fireEvent.contextMenu(element);
  const menu = await screen.findByRole('menu');
  return within(menu)
    .getAllByRole('menuitem')
    .map((item) => item.textContent);
}

export async function chooseInMenu(element, name) {
  await openMenu(element);
  fireEvent.click(screen.getByRole('menuitem', { name }));
}
