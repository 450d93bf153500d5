import { Bell } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { RowChange } from '../../../../expressions/index.ts';
import { actions } from '../../../../state/index.ts';
import { useBeforePaint, useShell } from '../../core/context.ts';
import type { Feature } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { ruleApi } from '../rules/api.ts';
import { useLiveRules } from '../rules/conditions.ts';
import { useModule } from '../rules/use-module.ts';
import { AlertBell } from './AlertBell.tsx';
import { logOf, type AlertRule } from './log.ts';
import { refusalTransform } from './refusals.ts';
import type { AlertApi } from './types.ts';

const loadRunner = () => import('./runner.ts');

/** How many batches of changes wait for the runner's code: a feed's worth for some seconds. */
const MAX_WAITING = 1000;

function createApi(shell: Shell): AlertApi {
  const { create, update, remove, all } = ruleApi(shell, 'alert');
  const { history, unread } = shell.local(logOf);
  const switchTo = (active: boolean) => (id: string, viewId?: string) =>
    shell.dispatch(actions.setRuleActive({ kind: 'alert', id, viewId, active }));
  return {
    createAlert: create,
    updateAlert: update,
    deleteAlert: remove,
    getAlerts: all,
    getCurrentViewAlerts: () => shell.rules.alert,
    addAlertToView: switchTo(true),
    removeAlertFromView: switchTo(false),
    getAlertHistory: history.get,
    clearAlertHistory() {
      history.set([]);
      unread.set(0);
    },
    jumpToRow: async (primaryKey, columnId) =>
      (await import('./jump.ts')).jumpToRow(shell, primaryKey, columnId),
  };
}

/** Changes are collected from the first render on, so that none is missed while the runner loads. */
function useRunner(shell: Shell, rules: AlertRule[]): void {
  const log = shell.local(logOf);
  const module = useModule(loadRunner, rules);
  const [waiting] = useState<RowChange[][]>([]);
  const isOn = rules.length > 0;
  useBeforePaint(() => {
    if (!isOn) return undefined;
    return shell.dataSourceApi.subscribeToRowChanges((changes) => {
      if (log.runner) log.runner.feed(changes);
      else if (waiting.length < MAX_WAITING) waiting.push(changes);
    });
  }, [shell, log, waiting, isOn]);
  useBeforePaint(() => {
    if (!module) return;
    const runner = module.runnerOf(shell);
    runner.setRules(rules);
    for (const changes of waiting.splice(0)) runner.feed(changes);
  }, [shell, log, waiting, module, rules]);
  useBeforePaint(() => () => log.runner?.setRules([]), [log]);
}

/** Alerts, and rules that refuse an edit. */
export const alertsFeature: Feature = {
  api: (shell) => ({ alertApi: createApi(shell) }),
  widgets: { alert: { label: (strings) => strings.alerts.title, View: AlertBell } },
  sections: [
    {
      id: 'alert',
      label: (strings) => strings.alerts.title,
      icon: Bell,
      Content: onDemand(async () => (await import('./AlertsSection.tsx')).AlertsSection),
    },
  ],
  dialogs: { alert: onDemand(async () => (await import('./AlertEditor.tsx')).AlertEditor) },
  useColumnTransform() {
    const shell = useShell();
    const rules = useLiveRules('alert');
    useRunner(shell, rules);
    return useMemo(() => {
      const refusing = rules.filter(({ trigger }) => trigger === 'edit');
      return refusing.length ? refusalTransform(shell, refusing) : undefined;
    }, [shell, rules]);
  },
};
