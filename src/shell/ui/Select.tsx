import type { KeyboardEvent, ReactNode, SelectHTMLAttributes } from 'react';
import { classNames } from './class-names.ts';
import { useFieldControl } from './Field.tsx';
import { withSpacing, type SpacingProps } from './spacing.ts';

export interface Option<Value> {
  label: string;
  value: Value;
  disabled?: boolean;
}

type Native = Omit<
  SelectHTMLAttributes<HTMLSelectElement>,
  'value' | 'defaultValue' | 'onChange' | 'multiple'
>;

export interface SelectProps<Value> extends Native, SpacingProps {
  value: Value | null | undefined;
  /** Options, or labelled groups of them. Values must differ as text. */
  options: readonly (Option<Value> | { label: string; options: readonly Option<Value>[] })[];
  onChange?: (value: Value) => void;
  /** Shown while `value` is none of the options. */
  placeholder?: string;
}

const NOTHING = '\u200b';

/** The browser's own select, which every keyboard, screen reader and phone knows. */
export function Select<Value = string>(props: SelectProps<Value>): ReactNode {
  const { value, options, onChange, placeholder, className, ...rest } = withSpacing(props);
  const all = options.flatMap((entry) => ('options' in entry ? entry.options : entry));
  const isChosen = all.some((option) => option.value === value);
  const render = (option: Option<Value>): ReactNode => (
    <option key={String(option.value)} value={String(option.value)} disabled={option.disabled}>
      {option.label}
    </option>
  );
  // With nothing chosen, an arrow key would pick the first option unseen, and in a list of actions run it.
  const onKeyDown = (event: KeyboardEvent<HTMLSelectElement>): void => {
    rest.onKeyDown?.(event);
    if (isChosen || !/^Arrow(Up|Down)$/.test(event.key) || event.altKey || event.defaultPrevented) return;
    try {
      event.currentTarget.showPicker();
      event.preventDefault();
    } catch {
      // Some browsers, and frames of another origin, cannot open it; the key then does what it usually does.
    }
  };
  return (
    <select
      {...useFieldControl()}
      {...rest}
      className={classNames('gs-select', className)}
      value={isChosen ? String(value) : NOTHING}
      onKeyDown={onKeyDown}
      onChange={({ target }) =>
        onChange?.(all.find((option) => String(option.value) === target.value)!.value)
      }
    >
      {!isChosen && (
        <option value={NOTHING} disabled hidden>
          {placeholder}
        </option>
      )}
      {options.map((entry) =>
        'options' in entry ? (
          <optgroup key={entry.label} label={entry.label}>
            {entry.options.map(render)}
          </optgroup>
        ) : (
          render(entry)
        ),
      )}
    </select>
  );
}
