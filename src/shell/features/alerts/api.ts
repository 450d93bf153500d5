import { actions } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { ruleApi } from '../rules/index.ts';
import type { AlertLog } from './log.ts';
import type { AlertApi } from './types.ts';

export function createAlertApi(
  services: Services<'store' | 'dataSource' | 'columnModel' | 'gridRef' | 'notifier' | 'i18n'> & {
    alertLog: AlertLog;
  },
): AlertApi {
  const { store, alertLog } = services;
  const { create, update, remove, all } = ruleApi(store, 'alert');
  const { history, unread } = alertLog;

  function setActive(id: string, viewId: string | undefined, active: boolean): void {
    store.dispatch(actions.setRuleActive({ kind: 'alert', id, viewId, active }));
  }

  return {
    createAlert: create,
    updateAlert: update,
    deleteAlert: remove,
    getAlerts: all,
    getCurrentViewAlerts: () => store.rules.alert,
    addAlertToView: (id, viewId) => setActive(id, viewId, true),
    removeAlertFromView: (id, viewId) => setActive(id, viewId, false),
    getAlertHistory: history.get,
    clearAlertHistory() {
      history.set([]);
      unread.set(0);
    },
    async jumpToRow(primaryKey, columnId) {
      const { jumpToRow } = await import('./jump.ts');
      return jumpToRow(services, primaryKey, columnId);
    },
  };
}
