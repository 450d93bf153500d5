import type { InputHTMLAttributes, ReactNode } from 'react';

/** The props of the grid's checkbox, and of one that replaces it. */
export interface CheckBoxProps {
  /** Null is partly checked. */
  checked?: boolean | null;
  /** Whether the checkbox ignores clicks. */
  disabled?: boolean;
  /** A partly checked box becomes checked. */
  onChange?: (checked: boolean) => void;
  /** Spread on the input element. */
  domProps?: InputHTMLAttributes<HTMLInputElement>;
}

/** A checkbox with a third, partly checked state. */
export function CheckBox({ checked = false, disabled, onChange, domProps }: CheckBoxProps): ReactNode {
  return (
    <input
      className="gs-check"
      {...domProps}
      type="checkbox"
      ref={(input) => void (input && (input.indeterminate = checked === null))}
      checked={!!checked}
      disabled={disabled}
      onChange={() => onChange?.(!checked)}
    />
  );
}
