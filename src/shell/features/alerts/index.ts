import { Bell } from 'lucide-react';
import { defineFeature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { editingFeature } from '../editing/index.ts';
import { remoteFeature } from '../remote/index.ts';
import { rulesFeature } from '../rules/index.ts';
import { settingsFeature } from '../settings/index.ts';
import { styledCellsFeature } from '../styled-cells/index.ts';
import { AlertBell } from './AlertBell.tsx';
import { createAlertApi } from './api.ts';
import { AlertsContext } from './context.ts';
import { alertDialog } from './dialogs.ts';
import { AlertEngine } from './engine.ts';
import { AlertEffects } from './hooks.ts';
import { AlertLog } from './log.ts';
import { ALERTS_STRINGS } from './strings.ts';
import type { AlertsApis } from './types.ts';

export type { Alert, AlertApi, AlertsProps, JumpOutcome } from './types.ts';
export { ALERTS_LAZY_STRINGS } from './lazy-strings.ts';

/** Alerts, and rules that refuse an edit. */
export const alertsFeature = defineFeature({
  id: 'alerts',
  uses: ['store', 'dataSource', 'columnModel', 'refresher', 'gridRef', 'notifier', 'i18n', 'host'],
  requires: [editingFeature, remoteFeature, rulesFeature, settingsFeature, styledCellsFeature],
  strings: ALERTS_STRINGS,
  context: AlertsContext,
  create(services) {
    const alertLog = new AlertLog();
    const alertApi = createAlertApi({ ...services, alertLog });
    const alertEngine = new AlertEngine({ ...services, alertLog, alertApi });
    const api: AlertsApis = { alertApi };
    return { api, services: { alertLog, alertEngine } };
  },
  widgets: {
    alert: { needs: 'alert_view', label: (i18n) => i18n.strings(ALERTS_STRINGS).title, View: AlertBell },
  },
  sections: [
    {
      id: 'alert',
      order: 80,
      needs: 'alert_view',
      label: (i18n) => i18n.strings(ALERTS_STRINGS).title,
      icon: Bell,
      Content: onDemand(async () => (await import('./AlertsSection.tsx')).AlertsSection),
    },
  ],
  dialogs: [alertDialog],
  Effects: AlertEffects,
});
