import type { CSSProperties, ReactNode } from 'react';
import type { CellLook } from '../../table/feature.ts';
import { Icon } from './Icon.tsx';

interface ExpanderProps {
  /** Undefined keeps the room without a button. */
  open?: boolean;
  label?: string;
  disabled?: boolean;
  onToggle?: () => void;
}

/** Opens and closes a group, a node or a detail. It is no tab stop: the grid's own keys do the same. */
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

/** For a control in a cell or header: a click on it focuses the grid, so that the keyboard goes on working. */
export function keepGridFocus(event: { preventDefault(): void; currentTarget: Element }): void {
  event.preventDefault();
  event.currentTarget.closest<HTMLElement>('.gs-scroller')?.focus({ preventScroll: true });
}

export function indent(cell: CellLook, depth: number): void {
  cell.className += ' gs-indented';
  cell.style = { ...cell.style, '--gs-depth': depth } as CSSProperties;
}
