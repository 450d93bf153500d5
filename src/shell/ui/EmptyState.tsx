import type { ReactNode } from 'react';

interface EmptyStateProps {
  icon?: ReactNode;
  /** Says what is missing. */
  title: string;
  /** Says what to do about it. */
  hint?: string;
  /** The buttons that do it. */
  children?: ReactNode;
}

/** Takes the place of a list that has no items. */
export function EmptyState({ icon, title, hint, children }: EmptyStateProps): ReactNode {
  return (
    <div className="gs-empty">
      {icon}
      <strong>{title}</strong>
      {hint && <span className="gs-muted">{hint}</span>}
      {children}
    </div>
  );
}
