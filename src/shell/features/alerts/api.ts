import { actions } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { ruleApi } from '../rules/index.ts';
import { AlertLog } from './log.ts';
import type { AlertApi } from './types.ts';

export function createAlertApi(
  services: Services<'store' | 'dataSource' | 'columnModel' | 'gridRef' | 'notifier' | 'i18n'> & {
    alertLog: AlertLog;
  },
): AlertApi {
  const { store, alertLog } = services;
  const { create, update, remove, all } = ruleApi(store, 'alert');
  const { history, unread } = alertLog;
  const switchTo = (active: boolean) => (id: string, viewId?: string) =>
    store.dispatch(actions.setRuleActive({ kind: 'alert', id, viewId, active }));
  return {
    createAlert: create,
    updateAlert: update,
    deleteAlert: remove,
    getAlerts: all,
    getCurrentViewAlerts: () => store.rules.alert,
    addAlertToView: switchTo(true),
    removeAlertFromView: switchTo(false),
    getAlertHistory: history.get,
    clearAlertHistory() {
      history.set([]);
      unread.set(0);
    },
    jumpToRow: async (primaryKey, columnId) =>
      (await import('./jump.ts')).jumpToRow(services, primaryKey, columnId),
  };
}
