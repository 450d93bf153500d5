import type { DialogHandle } from '../../core/services/dialogs.ts';
import type { Services } from '../../core/services/services.ts';
import { settingsDialog } from './dialogs.ts';
import type { ConfigApi, SettingsPanelApi } from './types.ts';

const DEFAULT_PALETTE = [
  '#d13b47',
  '#e07b1a',
  '#d9a70f',
  '#2c9a5b',
  '#1a9aa6',
  '#2f7fdc',
  '#8560d6',
  '#cf4f9c',
  '#6b7482',
];

export function createConfigApi({ store, host }: Services<'store' | 'host'>): ConfigApi {
  return {
    getConfig: () => store.state.config,
    getApplicationName: () => store.state.config.applicationName ?? host.props.adaptableId,
    getColorPallet: () => store.state.config.colorPallet ?? [...DEFAULT_PALETTE],
  };
}

export function createSettingsPanelApi({
  access,
  dialogs,
  catalog,
}: Services<'access' | 'dialogs' | 'catalog'>): SettingsPanelApi {
  return {
    showSettingsPopup(section, argument) {
      const ids = catalog.sections.map(({ id }) => id);
      // A host may pass this method straight to `onClick`, and then `section` is an event.
      const id = typeof section === 'string' ? section : undefined;
      if (id !== undefined && !ids.includes(id))
        throw new Error(`The settings have no section "${id}". They have: ${ids.join(', ')}.`);
      const allowed = catalog.sections.filter(({ needs }) => access.can(needs));
      const shown = allowed.find((candidate) => id === undefined || candidate.id === id);
      if (shown) dialogs.open(settingsDialog, { section: shown.id, argument });
    },
    hideSettingsPopup: () => dialogs.close(settingsDialog),
    showWizard(name, argument) {
      const handle = catalog.dialogs.get(name);
      if (!handle) {
        const names = [...catalog.dialogs.keys()];
        throw new Error(`There is no dialog "${name}". There are: ${names.join(', ')}.`);
      }
      // The host names the dialog, so no type can say what its argument is.
      dialogs.open(handle as DialogHandle<unknown>, argument);
    },
    closeWizard() {
      const top = dialogs.stack.get().findLast(({ handle }) => handle !== settingsDialog);
      if (top) dialogs.close(top.handle);
    },
  };
}
