import { useMemo } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import type { ColumnTransform } from '../../core/feature.ts';
import { useColumnModel, useDataSource, useI18n, useShellStore } from '../../core/hooks.ts';
import { useBeforePaint } from '../../ui/context.tsx';
import { useLiveRules, useModule, useRuleProblems } from '../rules/index.ts';
import { AlertsContext } from './context.ts';
import { loadRunner } from './engine.ts';
import { refusalTransform } from './refusals.ts';

/** Runs the current view's alerts. */
export function AlertEffects(): null {
  const { alertEngine } = useFeature(AlertsContext);
  const rules = useLiveRules('alert');
  const module = useModule(loadRunner, rules);
  const hasRules = rules.length > 0;
  useRuleProblems('alert');
  useBeforePaint(() => (hasRules ? alertEngine.followRows() : undefined), [alertEngine, hasRules]);
  useBeforePaint(() => {
    if (module) alertEngine.run(module.AlertRunner, rules);
  }, [alertEngine, module, rules]);
  useBeforePaint(() => () => alertEngine.stop(), [alertEngine]);
  return null;
}

/** Adds the rules that refuse an edit to the columns that they cover. */
export function useRefusals(): ColumnTransform | undefined {
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const { alertEngine } = useFeature(AlertsContext);
  const rules = useLiveRules('alert');
  return useMemo(() => {
    const refusing = rules.filter(({ trigger }) => trigger === 'edit');
    if (!refusing.length) return undefined;
    return refusalTransform({ store, dataSource, columnModel, i18n, alertEngine }, refusing);
  }, [store, dataSource, columnModel, i18n, alertEngine, rules]);
}
