import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { CheckOptions, ColumnSet, ExpressionError } from '../../../../expressions/index.ts';
import { useColumnSet } from '../../core/hooks.ts';
import { onDemand } from '../../ui/on-demand.tsx';

const Editor = onDemand(async () => (await import('./ExpressionEditor.tsx')).ExpressionEditor);

export interface ExpressionFieldProps extends CheckOptions {
  label: string;
  value: string;
  onChange: (value: string) => void;
  /** Called at first, and whenever the answer changes. An empty expression is not valid, though it shows no error. */
  onValidityChange?: (isValid: boolean) => void;
  /** The names on offer. By default the current view's. */
  columns?: ColumnSet;
  /** A fault that the expression does not have on its own, such as a cycle. */
  problem?: ExpressionError;
  /** Whether the list of columns and functions starts open. */
  browse?: boolean;
  autoFocus?: boolean;
}

/** A labelled box for AdaptableQL, with completion, errors and a preview. The editor loads on first use; checking needs no wait. */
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
  const kinds = allow?.join();
  const outcome = useMemo(
    () =>
      problem
        ? { error: problem }
        : set.compile(props.value, { allow: kinds?.split(',') as CheckOptions['allow'], expect }),
    [set, props.value, kinds, expect, problem],
  );
  const isValid = !outcome.error;
  const report = useRef(onValidityChange);
  useEffect(() => {
    report.current = onValidityChange;
  });
  useEffect(() => report.current?.(isValid), [isValid]);
  return <Editor {...props} columns={set} allow={allow} outcome={outcome} />;
}
