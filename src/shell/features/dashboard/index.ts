import { PanelTop } from 'lucide-react';
import { defineFeature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { settingsFeature } from '../settings/index.ts';
import { createDashboardApi } from './api.ts';
import { DashboardContext } from './context.ts';
import { RowCount } from './RowCount.tsx';
import { DASHBOARD_STRINGS } from './strings.ts';
import type { DashboardApis } from './types.ts';
import { ApplicationName, ButtonWidget, Custom, CustomContent, DashboardButton, Info } from './widgets.tsx';

export { DASHBOARD_LAZY_STRINGS } from './lazy-strings.ts';
export type { DashboardApi } from './types.ts';
export { Bar } from './Bar.tsx';

/** The simple widgets, and the section that arranges the bars. */
export const dashboardFeature = defineFeature({
  id: 'dashboard',
  uses: ['store'],
  requires: [settingsFeature],
  strings: DASHBOARD_STRINGS,
  context: DashboardContext,
  create({ store }) {
    const api: DashboardApis = { dashboardApi: createDashboardApi(store) };
    return { api };
  },
  widgets: {
    'application-name': {
      label: (i18n) => i18n.strings(DASHBOARD_STRINGS).applicationName,
      View: ApplicationName,
    },
    'row-count': { label: (i18n) => i18n.strings(DASHBOARD_STRINGS).rowCount, View: RowCount },
    dashboard: {
      needs: 'dashboard_edit',
      label: (i18n) => i18n.strings(DASHBOARD_STRINGS).title,
      View: DashboardButton,
    },
    info: { View: Info },
    button: { View: ButtonWidget },
    custom: { View: Custom },
    'custom-content': { View: CustomContent },
  },
  sections: [
    {
      id: 'dashboard',
      order: 100,
      needs: 'dashboard_edit',
      label: (i18n) => i18n.strings(DASHBOARD_STRINGS).title,
      icon: PanelTop,
      Content: onDemand(async () => (await import('./DashboardSection.tsx')).DashboardSection),
    },
  ],
});
