import type { ReactNode } from 'react';

/** Says that a list is empty, and what to do about it. Its children are the buttons for that. */
export function EmptyState({
  icon,
  title,
  hint,
  children,
}: {
  icon?: ReactNode;
  title: string;
  hint?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="gs-empty">
      {icon}
      <strong>{title}</strong>
      {hint && <span className="gs-muted">{hint}</span>}
      {children}
    </div>
  );
}
