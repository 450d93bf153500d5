import { CalendarDays, ChevronDown } from 'lucide-react';
import { useState, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
import { readValue, toText } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { isElement } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { Checkbox, TextInput, useFieldControl } from '../../ui/index.ts';
import { DatePicker } from './DatePicker.tsx';
import { OptionPicker } from './OptionPicker.tsx';

const LINE_BREAK = /\r\n?|\n/;

export interface ColumnFieldProps {
  column: ResolvedColumn;
  /** The row as the form has it now, for options that depend on it. */
  data: RowData;
  /** At first what `editChecks.toDraft` gives, and then what `onChange` does. It is the `given` of `editChecks.checkRow`. */
  value: unknown;
  onChange: (value: unknown) => void;
  /** Called when the focus has left the field and its popup. */
  onBlur?: () => void;
  disabled?: boolean;
}

function LinesField({ value, onChange, onBlur, disabled }: ColumnFieldProps): ReactNode {
  const text = toText(value);
  // A text area reports every line break as a line feed, so the text's own kind is noted and put back.
  const [lineBreak] = useState(() => LINE_BREAK.exec(text)?.[0] ?? '\n');
  return (
    <textarea
      {...useFieldControl()}
      className="gs-lines-field"
      rows={3}
      value={text.split(LINE_BREAK).join('\n')}
      disabled={disabled}
      onChange={({ target }) => onChange(target.value.replaceAll('\n', lineBreak))}
      onBlur={onBlur}
    />
  );
}

function PickerField({ column, data, value, onChange, onBlur, disabled }: ColumnFieldProps): ReactNode {
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const [isOpen, setOpen] = useState(false);
  const hasOptions = !!column.options;
  const Picker = hasOptions ? OptionPicker : DatePicker;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.nativeEvent.isComposing) return;
    const closes = isOpen && (event.key === 'Escape' || event.key === 'Enter');
    if (!closes && event.key !== 'ArrowDown') return;
    // The key neither closes nor submits the form around the field.
    event.preventDefault();
    event.stopPropagation();
    setOpen(!closes);
  }

  function onFocusOut({ relatedTarget }: FocusEvent): void {
    const staysInside =
      relatedTarget === input || (isElement(relatedTarget) && relatedTarget.closest('[data-editor-popup]'));
    if (staysInside) return;
    setOpen(false);
    onBlur?.();
  }

  function open(): void {
    if (disabled) return;
    input?.focus();
    if (hasOptions && !isOpen) input?.select();
    setOpen(true);
  }

  function onType(text: string): void {
    onChange(text);
    if (hasOptions) setOpen(true);
  }

  function onPick(picked: unknown): void {
    onChange(picked);
    setOpen(false);
  }

  return (
    <div className="gs-picker-field" onBlur={onFocusOut} onClick={open}>
      <TextInput
        {...(hasOptions && { role: 'combobox', 'aria-expanded': false })}
        inputRef={setInput}
        value={toText(value)}
        disabled={disabled}
        after={hasOptions ? <ChevronDown aria-hidden /> : <CalendarDays aria-hidden />}
        onChange={onType}
        onKeyDown={onKeyDown}
      />
      {isOpen && input && (
        <Picker input={input} column={column} data={data} value={value} onChange={onChange} onPick={onPick} />
      )}
    </div>
  );
}

/** The editor of a column, for use outside the grid. The `Field` around it gives it its label and its error. */
export function ColumnField(props: ColumnFieldProps): ReactNode {
  const { column, value, onChange, onBlur, disabled } = props;
  const { dataType } = column;
  const text = toText(value);
  // An input would drop the line breaks. It stays a text area when the last of them is deleted.
  const [hasLines] = useState(() => LINE_BREAK.test(text));
  if (column.options || dataType === 'date') return <PickerField {...props} />;
  if (dataType === 'boolean') {
    return (
      <Checkbox
        checked={readValue(text, 'boolean').value === true}
        disabled={disabled}
        onChange={onChange}
        onBlur={onBlur}
      />
    );
  }
  if (dataType === 'text' && (column.multiline || hasLines)) return <LinesField {...props} />;
  return <TextInput value={text} disabled={disabled} onChange={onChange} onBlur={onBlur} />;
}
