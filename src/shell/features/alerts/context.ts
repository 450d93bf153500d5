import { createFeatureContext } from '../../core/feature-context.tsx';
import type { AlertEngine } from './engine.ts';
import type { AlertLog } from './log.ts';
import type { AlertApi } from './types.ts';

export const AlertsContext = createFeatureContext<{
  alertApi: AlertApi;
  alertLog: AlertLog;
  alertEngine: AlertEngine;
}>('alerts');
