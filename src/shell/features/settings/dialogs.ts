import { defineDialog } from '../../core/services/dialogs.ts';

export const settingsDialog = defineDialog(
  'settings',
  async () => (await import('./SettingsPanel.tsx')).SettingsPanel,
);
