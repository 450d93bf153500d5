import { useId, type InputHTMLAttributes, type ReactNode } from 'react';
import { classNames } from '../../base/index.ts';
import { useFieldControl } from './field-control.ts';
import type { Option } from './Select.tsx';
import { withSpacing, type SpacingProps } from './spacing.ts';

/** The props of `components.Checkbox`. `className` and `style` go to the label, and the others to the input. */
export interface CheckboxProps
  extends Omit<InputHTMLAttributes<HTMLInputElement>, 'checked' | 'onChange' | 'type'>, SpacingProps {
  /** Null is partly checked. Without it, the box keeps its own state. */
  checked?: boolean | null;
  /** Called with the new state. A partly checked box becomes checked. */
  onChange?: (checked: boolean) => void;
}

/** A checkbox, whose children are its label. */
export function Checkbox(props: CheckboxProps): ReactNode {
  const { checked, onChange, children, className, style, ...rest } = withSpacing(props);
  // This state has no attribute, and a click clears it, so it is set after each render.
  const showPartlyChecked = (input: HTMLInputElement | null): void => {
    if (input) input.indeterminate = checked === null;
  };
  return (
    <label className={classNames('gs-choice', className)} style={style}>
      <input
        {...useFieldControl()}
        {...rest}
        type="checkbox"
        ref={showPartlyChecked}
        checked={checked === undefined ? undefined : !!checked}
        onChange={({ target }) => onChange?.(target.checked)}
      />
      {children}
    </label>
  );
}

/** A checkbox drawn as a switch, for a setting that takes effect at once. */
export function Switch(props: CheckboxProps): ReactNode {
  return <Checkbox role="switch" {...props} />;
}

interface SegmentedProps<Value> {
  value: Value | undefined;
  /** An option with an `icon` shows that, and its label as a tooltip. */
  options: readonly (Option<Value> & { icon?: ReactNode })[];
  onChange: (value: Value) => void;
  'aria-label'?: string;
}

/** One choice among a few, all in view. */
export function Segmented<Value>({ value, options, onChange, ...aria }: SegmentedProps<Value>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" className="gs-segmented" {...useFieldControl()} {...aria}>
      {options.map((option) => (
        <label key={String(option.value)} title={option.icon ? option.label : undefined}>
          <input
            type="radio"
            name={name}
            aria-label={option.icon ? option.label : undefined}
            checked={option.value === value}
            disabled={option.disabled}
            onChange={() => onChange(option.value)}
          />
          {option.icon ?? option.label}
        </label>
      ))}
    </div>
  );
}
