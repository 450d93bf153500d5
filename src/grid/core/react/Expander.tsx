import type { ReactNode } from 'react';
import { Icon } from './Icon.tsx';

interface ExpanderProps {
  /** Undefined keeps the room without a button. */
  open?: boolean;
  label?: string;
  disabled?: boolean;
  onToggle?: () => void;
}

/** Opens and closes a row. It is not a tab stop, because the grid's own keys do the same. */
export function Expander({ open, label, disabled, onToggle }: ExpanderProps): ReactNode {
  if (open === undefined) return <span className="gs-expander" />;
  return (
    <button
      type="button"
      tabIndex={-1}
      className="gs-expander"
      data-open={open || undefined}
      aria-label={label}
      disabled={disabled}
      onClick={onToggle}
      onMouseDown={keepGridFocus}
    >
      <Icon name="chevron" />
    </button>
  );
}

/** The `onMouseDown` of a control in a cell or header. It focuses the grid, so that the keyboard goes on working. */
export function keepGridFocus(event: { preventDefault(): void; currentTarget: Element }): void {
  event.preventDefault();
  event.currentTarget.closest<HTMLElement>('.gs-scroller')?.focus({ preventScroll: true });
}
