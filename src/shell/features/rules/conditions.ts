import { useEffect, useMemo } from 'react';
import {
  ColumnSet,
  type CheckOptions,
  type CompiledExpression,
  type ExpressionKind,
} from '../../../../expressions/index.ts';
import type { AlertDefinition, AlertTrigger, Rule, RuleKinds, StyledCell } from '../../../../state/index.ts';
import {
  useActiveRules,
  useColumnSet,
  useDialogs,
  useIsLazy,
  useNotifier,
  useStrings,
} from '../../core/hooks.ts';
import { useStable } from '../../core/react.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { conditionOf } from './cells.ts';
import { RULE_STRINGS } from './strings.ts';

/** The kinds of rule that have a condition. */
export type Kind = 'styledCell' | 'flashingCell' | 'alert';

/** A rule that is switched on, with its condition ready to run. */
export type LiveRule<K extends Kind> = RuleKinds[K] & { id: string; test?: CompiledExpression };

const ALLOWED: Record<'styledCell' | 'flashingCell' | AlertTrigger, ExpressionKind[]> = {
  styledCell: ['row', 'aggregate'],
  flashingCell: ['row', 'change'],
  rowChanged: ['row', 'change'],
  rowAdded: ['row'],
  rowRemoved: ['row'],
  aggregate: ['row', 'aggregate'],
  timeWindow: ['observable'],
  edit: ['row', 'change'],
};

/** The kinds of expression that a rule's condition may be. */
export function checkOptionsOf(kind: Kind, rule: Rule): CheckOptions {
  const use = kind === 'alert' ? ((rule as AlertDefinition).trigger ?? 'rowChanged') : kind;
  return { allow: ALLOWED[use], expect: 'boolean' };
}

/** The columns that a rule's condition can name. In a rule for a count, a share or a rank, they are its own, as numbers. */
export function conditionColumnsOf(set: ColumnSet, { figure, scope }: StyledCell): ColumnSet {
  if (!figure) return set;
  const columns = (scope?.columns ?? []).map((id) => [id, { dataType: 'number', field: id }]);
  return new ColumnSet({ columns: Object.fromEntries(columns) });
}

/** A rule's condition, or why it cannot run. A rule with no condition has neither. */
export function compileCondition(
  set: ColumnSet,
  kind: Kind,
  rule: Rule,
): { test?: CompiledExpression; problem?: string } {
  const expression = conditionOf(rule);
  if (expression === undefined) return {};
  const outcome = conditionColumnsOf(set, rule).compile(expression, checkOptionsOf(kind, rule));
  return outcome.error ? { problem: outcome.error.message } : { test: outcome };
}

/** The current view's rules of one kind, in its order, each with its condition or the reason why that cannot run. */
function useCompiledRules<K extends Kind>(kind: K): (LiveRule<K> & { problem?: string })[] {
  const set = useColumnSet();
  const rules = useActiveRules(kind);
  const { needsAllRows } = useStrings(COMMON_STRINGS);
  const aggregateProblem = useIsLazy() && kind !== 'alert' ? needsAllRows : undefined;
  return useMemo(
    () =>
      rules.map((rule) => {
        const { test, problem } = compileCondition(set, kind, rule);
        return { ...rule, test, problem: problem ?? (test?.dependsOnRows ? aggregateProblem : undefined) };
      }),
    [rules, set, kind, aggregateProblem],
  );
}

/** The current view's rules of one kind, in its order. One with a bad condition is left out. */
export function useLiveRules<K extends Kind>(kind: K): LiveRule<K>[] {
  const compiled = useCompiledRules(kind);
  return useMemo(() => compiled.filter(({ problem }) => !problem), [compiled]);
}

/** Shows a toast for each of the current view's rules whose condition cannot run. */
export function useRuleProblems(kind: Kind): void {
  const dialogs = useDialogs();
  const notifier = useNotifier();
  const words = useStrings(RULE_STRINGS);
  const compiled = useCompiledRules(kind);
  const messages = useStable(
    compiled.flatMap(({ label, problem }) => (problem ? words.ruleFailed(label, problem) : [])),
  );
  useEffect(() => {
    // In the settings, the list of rules says it.
    if (dialogs.stack.get().length) return undefined;
    const removers = messages.map((message) => notifier.notify({ type: 'warning', message }));
    return () => removers.forEach((remove) => remove());
  }, [dialogs, notifier, compiled, messages]);
}
