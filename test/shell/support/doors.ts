// For tests in jsdom of what a user is offered.
import { act, fireEvent, screen } from '@testing-library/react';

/** The Provider's props for a user who has just these permissions. */
export const userWith = (...permissions) => ({
  userInfo: { userId: 'u', userName: 'User', auth: { permissions } },
});

/** The keys of a column's menu items. */
export const columnMenuKeys = ({ infiniteApi }, columnId) =>
  infiniteApi
    .getColumnApi(columnId)
    .getMenuItems()
    .flatMap((item) => item?.key ?? []);

/** The accessible names of the controls in an element. */
export const controlsIn = (element) =>
  [...element.querySelectorAll('button, select, input, [role="combobox"]')]
    .filter((control) => !control.disabled && control.getAttribute('aria-disabled') !== 'true')
    .map((control) => control.getAttribute('aria-label') ?? control.textContent);

export const click = async (name, role = 'button') =>
  fireEvent.click(await screen.findByRole(role, { name }));

export async function chooseFromMenu(buttonName, itemName) {
  await click(buttonName);
  await click(itemName, 'menuitem');
}

/** Opens a section of the settings, and returns its panel once it shows `text`. */
export async function openSection(api, id, text) {
  act(() => api.settingsPanelApi.showSettingsPopup(id));
  return (await screen.findAllByText(text)).at(-1).closest('[role="tabpanel"]');
}
