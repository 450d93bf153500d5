import { SlidersHorizontal } from 'lucide-react';
import { defineFeature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { columnsFeature } from '../columns/index.ts';
import { themeFeature } from '../theme/index.ts';
import { createConfigApi, createSettingsPanelApi } from './api.ts';
import { SettingsContext } from './context.ts';
import { settingsDialog } from './dialogs.ts';
import { SettingsButton } from './SettingsButton.tsx';
import { SETTINGS_STRINGS } from './strings.ts';
import type { SettingsApis } from './types.ts';

export { SETTINGS_LAZY_STRINGS } from './lazy-strings.ts';
export type { ConfigApi, ModuleSectionType, SettingsPanelApi } from './types.ts';
export { SETTINGS_STRINGS } from './strings.ts';
export { SettingsContext } from './context.ts';

/** The settings panel's frame and its General section. */
export const settingsFeature = defineFeature({
  id: 'settings',
  uses: ['access', 'store', 'dialogs', 'host', 'catalog'],
  requires: [columnsFeature, themeFeature],
  strings: SETTINGS_STRINGS,
  context: SettingsContext,
  create({ access, store, dialogs, host, catalog }) {
    const api: SettingsApis = {
      settingsPanelApi: createSettingsPanelApi({ access, dialogs, catalog }),
      configApi: createConfigApi({ store, host }),
    };
    return { api };
  },
  widgets: { settingsPanel: { label: (i18n) => i18n.strings(SETTINGS_STRINGS).title, View: SettingsButton } },
  sections: [
    {
      id: 'general',
      order: 10,
      needs: 'theme_edit',
      label: (i18n) => i18n.strings(SETTINGS_STRINGS).general,
      icon: SlidersHorizontal,
      Content: onDemand(async () => (await import('./GeneralSection.tsx')).GeneralSection),
    },
  ],
  dialogs: [settingsDialog],
});
