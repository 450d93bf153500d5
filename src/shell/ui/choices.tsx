import { useId, type InputHTMLAttributes, type ReactNode } from 'react';
import { classNames } from './class-names.ts';
import { useFieldControl } from './Field.tsx';
import type { Option } from './Select.tsx';
import { withSpacing, type SpacingProps } from './spacing.ts';

export interface CheckboxProps
  extends Omit<InputHTMLAttributes<HTMLInputElement>, 'checked' | 'onChange' | 'type'>, SpacingProps {
  /** Null is partly checked. */
  checked?: boolean | null;
  onChange?: (checked: boolean) => void;
}

/** Its children are its label. */
export function Checkbox(props: CheckboxProps): ReactNode {
  const { checked, onChange, children, className, style, ...rest } = withSpacing(props);
  return (
    <label className={classNames('gs-choice', className)} style={style}>
      <input
        {...useFieldControl()}
        {...rest}
        type="checkbox"
        ref={(input) => void (input && (input.indeterminate = checked === null))}
        checked={checked === undefined ? undefined : !!checked}
        onChange={({ target }) => onChange?.(target.checked)}
      />
      {children}
    </label>
  );
}

/** For a setting that takes effect at once. */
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
