import type { DialogHandle } from '../../core/services/dialogs.ts';
import type { Services } from '../../core/services/services.ts';
import { settingsDialog } from './dialogs.ts';
import type { SettingsPanelApi } from './types.ts';

export function createSettingsPanelApi({
  dialogs,
  catalog,
}: Services<'dialogs' | 'catalog'>): SettingsPanelApi {
  return {
    showSettingsPopup(section, argument) {
      const ids = catalog.sections.map(({ id }) => id);
      // It may be given straight to `onClick`, and an event names no section.
      const id = typeof section === 'string' ? section : ids[0];
      if (!ids.includes(id))
        throw new Error(`The settings have no section "${id}". They have: ${ids.join(', ')}.`);
      dialogs.open(settingsDialog, { section: id, argument });
    },
    hideSettingsPopup: () => dialogs.close(settingsDialog),
    showWizard(name, argument) {
      const handle = catalog.dialogs.get(name);
      if (!handle)
        throw new Error(
          `There is no dialog "${name}". There are: ${[...catalog.dialogs.keys()].join(', ')}.`,
        );
      // The host names the dialog, so no type can say what its argument is.
      dialogs.open(handle as DialogHandle<unknown>, argument);
    },
    closeWizard() {
      const top = dialogs.stack.get().findLast(({ handle }) => handle !== settingsDialog);
      if (top) dialogs.close(top.handle);
    },
  };
}
