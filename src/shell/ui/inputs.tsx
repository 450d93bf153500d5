import { useState, type InputHTMLAttributes, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import { readNumber, toTypedText, withoutNoise } from '../../../expressions/values/index.ts';
import { classNames } from './class-names.ts';
import { useUi } from './context.tsx';
import { useFieldControl } from './Field.tsx';
import { preventHostSubmit } from './keys.ts';

interface TextInputProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange'> {
  value: string;
  onChange: (value: string) => void;
  /** Inside the box, before and after the text: an icon, a unit, a button. */
  before?: ReactNode;
  after?: ReactNode;
  inputRef?: Ref<HTMLInputElement>;
}

/** `className` and `style` go to the box, and all else to the input. */
export function TextInput({
  onChange,
  before,
  after,
  inputRef,
  className,
  style,
  ...rest
}: TextInputProps): ReactNode {
  return (
    <span className={classNames('gs-input', className)} style={style} onKeyDown={preventHostSubmit}>
      {before}
      <input
        ref={inputRef}
        type="text"
        autoComplete="off"
        spellCheck={false}
        {...useFieldControl()}
        {...rest}
        onChange={({ target }) => onChange(target.value)}
      />
      {after}
    </span>
  );
}

interface NumberInputProps extends Omit<
  TextInputProps,
  'value' | 'onChange' | 'min' | 'max' | 'step' | 'after'
> {
  value: number | undefined;
  /** Called for a number within the bounds, and with undefined for an empty box. Other text is marked, and dropped on leaving. */
  onChange: (value: number | undefined) => void;
  min?: number;
  max?: number;
  /** What the arrow keys add; 1 by default. */
  step?: number;
  unit?: string;
}

/** Reads numbers in the shell's locale. */
export function NumberInput({
  value,
  onChange,
  min = -Infinity,
  max = Infinity,
  step = 1,
  unit,
  className,
  ...rest
}: NumberInputProps): ReactNode {
  const { locale } = useUi();
  const [draft, setDraft] = useState<string>();
  const isValid = (text: string): boolean =>
    !text.trim() || (readNumber(text, locale) >= min && readNumber(text, locale) <= max);
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    rest.onKeyDown?.(event);
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    setDraft(undefined);
    onChange(
      Math.min(max, Math.max(min, withoutNoise((value ?? 0) + (event.key === 'ArrowUp' ? step : -step)))),
    );
  };
  return (
    <TextInput
      inputMode="decimal"
      {...rest}
      {...(draft !== undefined && !isValid(draft) && { 'aria-invalid': true })}
      className={classNames('gs-number-input', className)}
      value={draft ?? toTypedText(value, 'number', locale)}
      after={unit}
      onKeyDown={onKeyDown}
      onChange={(text) => {
        setDraft(text);
        if (isValid(text)) onChange(text.trim() ? readNumber(text, locale) : undefined);
      }}
      onBlur={(event) => {
        setDraft(undefined);
        rest.onBlur?.(event);
      }}
    />
  );
}
