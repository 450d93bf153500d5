import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { CheckOptions, ColumnSet, ExpressionError } from '../../../../expressions/index.ts';
import { useColumnSet } from '../../core/hooks.ts';
import { onDemand } from '../../ui/on-demand.tsx';

const Editor = onDemand(async () => (await import('./ExpressionEditor.tsx')).ExpressionEditor);

export interface ExpressionFieldProps extends CheckOptions {
  label: string;
  value: string;
  onChange: (value: string) => void;
  /** Called on mount, and whenever the validity changes. An empty expression is not valid, though it shows no error. */
  onValidityChange?: (isValid: boolean) => void;
  /** The names on offer. By default the current view's. */
  columns?: ColumnSet;
  /** A fault that the expression does not have on its own, such as a cycle. */
  problem?: ExpressionError;
  /** Whether the list of columns and functions starts open. */
  browse?: boolean;
  autoFocus?: boolean;
}

/** A labelled box for AdaptableQL, with completion, errors and a preview. The editor loads on first use, but the expression is checked at once. */
export function ExpressionField({
  allow,
  expect,
  onValidityChange,
  columns,
  problem,
  ...props
}: ExpressionFieldProps): ReactNode {
  const viewColumns = useColumnSet();
  const set = columns ?? viewColumns;
  // Callers write `allow` inline, so the memo depends on its content and not on the array.
  const allowKey = allow?.join();
  const outcome = useMemo(() => {
    if (problem) return { error: problem };
    const allowedKinds = allowKey?.split(',') as CheckOptions['allow'];
    return set.compile(props.value, { allow: allowedKinds, expect });
  }, [set, props.value, allowKey, expect, problem]);
  const isValid = !outcome.error;
  const latestOnValidityChange = useRef(onValidityChange);
  useEffect(() => {
    latestOnValidityChange.current = onValidityChange;
  });
  useEffect(() => latestOnValidityChange.current?.(isValid), [isValid]);
  return <Editor {...props} columns={set} allow={allow} outcome={outcome} />;
}
