import { SlidersHorizontal } from 'lucide-react';
import type { Feature } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { SettingsButton } from './SettingsButton.tsx';
import type { SettingsPanelApi } from './types.ts';

const PALETTE = [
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

function createSettingsPanelApi(shell: Shell): SettingsPanelApi {
  const { overlays } = shell;
  return {
    showSettingsPopup(section, argument) {
      const ids = shell.features.flatMap(({ sections = [] }) => sections.map(({ id }) => id));
      // It may be given straight to `onClick`, and an event names no section.
      const id = typeof section === 'string' ? section : ids[0];
      if (!ids.includes(id))
        throw new Error(`The settings have no section "${id}". They have: ${ids.join(', ')}.`);
      shell.openDialog('settings', { section: id, argument });
    },
    hideSettingsPopup: () => overlays.close('settings'),
    showWizard: shell.openDialog,
    closeWizard() {
      const top = overlays.dialogs.get().findLast(({ id }) => id !== 'settings');
      if (top) overlays.close(top.id);
    },
  };
}

/** The settings panel's frame and its General section. */
export const settingsFeature: Feature = {
  api: (shell) => ({
    settingsPanelApi: createSettingsPanelApi(shell),
    configApi: {
      getConfig: () => shell.state.config,
      getApplicationName: () => shell.state.config.applicationName ?? shell.props.adaptableId,
      getColorPallet: () => shell.state.config.colorPallet ?? PALETTE.slice(),
    },
  }),
  widgets: { settingsPanel: { label: (strings) => strings.settings.title, View: SettingsButton } },
  sections: [
    {
      id: 'general',
      label: (strings) => strings.settings.general,
      icon: SlidersHorizontal,
      Content: onDemand(async () => (await import('./GeneralSection.tsx')).GeneralSection),
    },
  ],
  dialogs: {
    settings: onDemand(async () => (await import('./SettingsPanel.tsx')).SettingsPanel),
    confirm: onDemand(async () => (await import('../../core/dialogs/ConfirmDialog.tsx')).ConfirmDialog),
  },
};
