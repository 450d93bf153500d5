import { useEffect, useMemo } from 'react';
import type {
  CheckOptions,
  ColumnSet,
  CompiledExpression,
  ExpressionKind,
} from '../../../../expressions/index.ts';
import type { AlertDefinition, AlertTrigger, Rule, RuleKinds } from '../../../../state/index.ts';
import { useColumnSet, useShell, useShellState } from '../../core/context.ts';
import type { Shell } from '../../core/shell.ts';
import { conditionOf } from './cells.ts';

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

export function checkOptionsOf(kind: Kind, rule: Rule): CheckOptions {
  return {
    allow: ALLOWED[kind === 'alert' ? ((rule as AlertDefinition).trigger ?? 'rowChanged') : kind],
    expect: 'boolean',
  };
}

/** A rule's condition, or why it cannot run. A rule with no condition has neither. */
export function compileCondition(
  set: ColumnSet,
  kind: Kind,
  rule: Rule,
): { test?: CompiledExpression; problem?: string } {
  const expression = conditionOf(rule);
  const outcome = expression === undefined ? undefined : set.compile(expression, checkOptionsOf(kind, rule));
  return outcome?.error ? { problem: outcome.error.message } : { test: outcome };
}

export function reportProblem(shell: Shell, { label }: Rule, problem: string): () => void {
  return shell.notify({ type: 'warning', message: shell.strings.styledCells.ruleFailed(label, problem) });
}

/** The current view's rules of one kind, in its order. One with a bad condition is left out, and a toast says why. */
export function useLiveRules<K extends Kind>(kind: K): LiveRule<K>[] {
  const shell = useShell();
  const set = useColumnSet();
  const rules = useShellState((state) => shell.selectors.selectActiveRules(state)[kind]);
  const noAggregates =
    shell.props.lazyLoad && kind !== 'alert' ? shell.strings.common.needsAllRows : undefined;
  const { all, live } = useMemo(() => {
    const compiled = rules.map((rule) => {
      const { test, problem } = compileCondition(set, kind, rule);
      return { ...rule, test, problem: problem ?? (test?.dependsOnRows ? noAggregates : undefined) };
    });
    return { all: compiled, live: compiled.filter(({ problem }) => !problem) as LiveRule<K>[] };
  }, [rules, set, kind, noAggregates]);
  useEffect(() => {
    // In the settings, the list of rules says it.
    if (shell.overlays.dialogs.get().length) return undefined;
    const removers = all.flatMap((rule) => (rule.problem ? reportProblem(shell, rule, rule.problem) : []));
    return () => removers.forEach((remove) => remove());
  }, [shell, all]);
  return live;
}
