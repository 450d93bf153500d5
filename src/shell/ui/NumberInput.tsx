import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { readExactNumber, readNumber, toTypedText, withoutNoise } from '../../../expressions/values/index.ts';
import { classNames } from '../../base/index.ts';
import { useUi } from './context.tsx';
import { TextInput, type TextInputProps } from './TextInput.tsx';

interface NumberInputProps extends Omit<
  TextInputProps,
  'value' | 'onChange' | 'min' | 'max' | 'step' | 'after'
> {
  /** Decimal text stands for a number with more digits than a double holds. */
  value: number | string | undefined;
  /** Called in place of `onChange`, with decimal text, for a number with more digits than a double holds. */
  onLongNumber?: (decimalText: string) => void;
  /** Called for a number within the bounds, and with undefined for an empty box. Other text is marked, and dropped on leaving. */
  onChange: (value: number | undefined) => void;
  min?: number;
  max?: number;
  /**
   * What the arrow keys add.
   * @default 1
   */
  step?: number;
  /** Shown after the number. */
  unit?: string;
}

/** A box for a number, which it shows and reads in the application's locale. */
export function NumberInput({
  value,
  onChange,
  onLongNumber,
  min = -Infinity,
  max = Infinity,
  step = 1,
  unit,
  className,
  ...rest
}: NumberInputProps): ReactNode {
  const { locale } = useUi();
  const [draft, setDraft] = useState<string>();
  const read = (text: string): number | undefined => (text.trim() ? readNumber(text, locale) : undefined);
  const isValid = (number: number | undefined): boolean =>
    number === undefined || (number >= min && number <= max);
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    rest.onKeyDown?.(event);
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const change = event.key === 'ArrowUp' ? step : -step;
    const next = withoutNoise(Number(value ?? 0) + change);
    setDraft(undefined);
    onChange(Math.min(max, Math.max(min, next)));
  };
  const isDraftInvalid = draft !== undefined && !isValid(read(draft));
  return (
    <TextInput
      inputMode="decimal"
      {...rest}
      {...(isDraftInvalid && { 'aria-invalid': true })}
      className={classNames('gs-number-input', className)}
      value={draft ?? toTypedText(value, 'number', locale)}
      after={unit}
      onKeyDown={onKeyDown}
      onChange={(text) => {
        setDraft(text);
        const number = read(text);
        if (!isValid(number)) return;
        const exact = readExactNumber(text, locale);
        if (onLongNumber && typeof exact === 'string') onLongNumber(exact);
        else onChange(number);
      }}
      onBlur={(event) => {
        setDraft(undefined);
        rest.onBlur?.(event);
      }}
    />
  );
}
