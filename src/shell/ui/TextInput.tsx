import type { InputHTMLAttributes, ReactNode, Ref } from 'react';
import { classNames } from '../../base/index.ts';
import { useFieldControl } from './field-control.ts';
import { preventHostSubmit } from './keys.ts';

export interface TextInputProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange'> {
  value: string;
  onChange: (value: string) => void;
  /** Inside the box, before and after the text: an icon, a unit, a button. */
  before?: ReactNode;
  after?: ReactNode;
  inputRef?: Ref<HTMLInputElement>;
}

/** A box for one line of text. `className` and `style` go to the box, and all else to the input. */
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
