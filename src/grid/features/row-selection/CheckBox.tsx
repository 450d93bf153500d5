import type { InputHTMLAttributes, ReactNode } from 'react';

/** The props of the grid's checkbox, and of one that replaces it. */
export interface CheckBoxProps {
  /** Null is partly checked. */
  checked?: boolean | null;
  /** Whether the checkbox ignores clicks. */
  disabled?: boolean;
  /** Reports the new state. A replacement may report null, for partly checked, which selects nothing. */
  onChange?(checked: boolean | null): void;
  /** Spread on the input element. */
  domProps?: InputHTMLAttributes<HTMLInputElement>;
}

/** The stock checkbox never reports null, so its handler need not take it. */
interface StockCheckBoxProps extends Omit<CheckBoxProps, 'onChange'> {
  /** Reports the new state. A partly checked box becomes checked. */
  onChange?: (checked: boolean) => void;
}

/** A checkbox with a third, partly checked state. */
export function CheckBox(props: StockCheckBoxProps): ReactNode;
/** A checkbox with a third, partly checked state. */
export function CheckBox(props: CheckBoxProps): ReactNode;
export function CheckBox({ checked = false, disabled, onChange, domProps }: StockCheckBoxProps): ReactNode {
  // This state has no attribute, and a click clears it, so it is set after each render.
  const showPartlyChecked = (input: HTMLInputElement | null): void => {
    if (input) input.indeterminate = checked === null;
  };
  return (
    <input
      className="gs-check"
      {...domProps}
      type="checkbox"
      ref={showPartlyChecked}
      checked={!!checked}
      disabled={disabled}
      onChange={() => onChange?.(!checked)}
    />
  );
}
