// For tests in the real browser.
import { page, userEvent } from 'vitest/browser';

export const role = (kind, name) => page.getByRole(kind, { name, exact: true });
export const button = (name) => role('button', name);

/** Follows a path through the open menu and its submenus. */
export async function choose(...path) {
  for (const name of path) await page.getByRole('menu').getByText(name, { exact: true }).last().click();
}

/** Near the top, since the middle of a header is its filter box. */
export const rightClick = (element) =>
  userEvent.click(element, { button: 'right', position: { x: 30, y: 12 } });

export async function chooseIn(element, ...path) {
  await rightClick(element);
  await choose(...path);
}
