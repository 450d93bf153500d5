import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useDataSource, useI18n, useShellStore } from '../../core/hooks.ts';
import { useBeforePaint } from '../../ui/context.tsx';
import { EditingContext } from '../editing/index.ts';
import { useLiveRules, useModule, useRuleProblems } from '../rules/index.ts';
import { AlertsContext } from './context.ts';
import { loadRunner } from './engine.ts';
import type { AlertRule } from './log.ts';
import { createRefusalRule } from './refusals.ts';

/** Runs the current view's alerts. */
export function AlertEffects(): null {
  const { alertEngine } = useFeature(AlertsContext);
  const rules = useLiveRules('alert');
  const module = useModule(loadRunner, rules);
  const hasRules = rules.length > 0;
  useRuleProblems('alert');
  useRefusals(rules);
  useBeforePaint(() => (hasRules ? alertEngine.followRows() : undefined), [alertEngine, hasRules]);
  useBeforePaint(() => {
    if (module) alertEngine.run(module.AlertRunner, rules);
  }, [alertEngine, module, rules]);
  useBeforePaint(() => () => alertEngine.stop(), [alertEngine]);
  return null;
}

/** Adds the rules that refuse an edit to the checks that every edit passes. */
function useRefusals(rules: AlertRule[]): void {
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const { alertEngine } = useFeature(AlertsContext);
  const { editChecks } = useFeature(EditingContext);
  useBeforePaint(() => {
    const refusing = rules.filter(({ trigger }) => trigger === 'edit');
    if (!refusing.length) return undefined;
    return editChecks.addRule(
      createRefusalRule({ store, dataSource, columnModel, i18n, alertEngine }, refusing),
    );
  }, [store, dataSource, columnModel, i18n, alertEngine, editChecks, rules]);
}
