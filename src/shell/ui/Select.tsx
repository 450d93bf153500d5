import type { KeyboardEvent, ReactNode, SelectHTMLAttributes } from 'react';
import { classNames } from '../../base/index.ts';
import { useFieldControl } from './field-control.ts';
import { withSpacing, type SpacingProps } from './spacing.ts';

/** One choice of a select. */
export interface Option<Value> {
  /**
   * The text that shows. It may be undefined, as a view's `label` may.
   * @default the value, as text
   */
  label?: string;
  /** What `onChange` reports. */
  value: Value;
  /**
   * Shows the option, but does not let the user choose it.
   * @default false
   */
  disabled?: boolean;
}

/** Options under a heading. */
export interface OptionGroup<Value> {
  /** The heading. */
  label: string;
  /** The options beneath it. */
  options: readonly Option<Value>[];
}

type NativeProps = Omit<
  SelectHTMLAttributes<HTMLSelectElement>,
  'value' | 'defaultValue' | 'onChange' | 'multiple'
>;

/** The props of `components.Select`. Those of a `<select>` pass through. */
export interface SelectProps<Value> extends NativeProps, SpacingProps {
  /** The value of the chosen option. */
  value: Value | null | undefined;
  /** Options, or labelled groups of them. Values must differ as text. */
  options: readonly (Option<Value> | OptionGroup<Value>)[];
  /** Called with the value of the option that the user chose. */
  onChange?: (value: Value) => void;
  /** Shown while `value` is none of the options. */
  placeholder?: string;
}

/** The placeholder's value. It is a zero-width space, since an option may have the empty string. */
const NO_VALUE = '\u200b';

function renderOption<Value>({ label, value, disabled }: Option<Value>): ReactNode {
  return (
    <option key={String(value)} value={String(value)} disabled={disabled}>
      {label ?? String(value)}
    </option>
  );
}

/** The browser's own select, which works with every keyboard, screen reader and phone. */
export function Select<Value = string>(props: SelectProps<Value>): ReactNode {
  const { value, options, onChange, placeholder, className, ...rest } = withSpacing(props);
  const allOptions = options.flatMap((entry) => ('options' in entry ? entry.options : entry));
  const isChosen = allOptions.some((option) => option.value === value);
  const choose = (text: string): void => {
    const chosen = allOptions.find((option) => String(option.value) === text);
    if (chosen) onChange?.(chosen.value);
  };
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
      value={isChosen ? String(value) : NO_VALUE}
      onKeyDown={onKeyDown}
      onChange={({ target }) => choose(target.value)}
    >
      {!isChosen && (
        <option value={NO_VALUE} disabled hidden>
          {placeholder}
        </option>
      )}
      {options.map((entry) =>
        'options' in entry ? (
          <optgroup key={entry.label} label={entry.label}>
            {entry.options.map(renderOption)}
          </optgroup>
        ) : (
          renderOption(entry)
        ),
      )}
    </select>
  );
}
