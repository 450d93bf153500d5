import type { HTMLProps, ReactNode } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';

interface FailedCellProps extends HTMLProps<HTMLDivElement> {
  error: unknown;
  text: string;
}

/** Stands in for a cell or a header whose code threw, and says why. */
export function FailedCell({ error, text, className = '', ...props }: FailedCellProps): ReactNode {
  return (
    <div {...props} className={`${className} gs-failed`} title={errorText(error)}>
      {text} <span>{errorText(error)}</span>
    </div>
  );
}
