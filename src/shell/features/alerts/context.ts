import { createFeatureContext } from '../../core/feature-context.tsx';
import { AlertEngine } from './engine.ts';
import { AlertLog } from './log.ts';
import type { AlertApi } from './types.ts';

export const AlertsContext = createFeatureContext<{
  alertApi: AlertApi;
  alertLog: AlertLog;
  alertEngine: AlertEngine;
}>('alerts');
