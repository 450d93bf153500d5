import { useRef, useState, type ChangeEvent, type KeyboardEvent, type ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import { clamp, getFocusedElement } from '../../../base/index.ts';
import { useCommit } from '../../core/index.ts';
import { CLOSING_KEYS, useInfiniteColumnEditor } from './editor-context.ts';

const LINE_BREAK = /\r\n?|\n/;
const MIN_SHOWN_LINES = 3;
const MAX_SHOWN_LINES = 6;

type Field = HTMLInputElement | HTMLTextAreaElement;

interface TextEditorProps {
  label: string;
  newLineHint: string;
  /** Whether the user has changed the draft. The caret then goes to its end, and otherwise all of it is selected. */
  isTouched: boolean;
}

/** The stock editor. Text of several lines gets a text area, because an input drops line breaks. */
export function TextEditor({ label, newLineHint, isTouched }: TextEditorProps): ReactNode {
  const { value, initialValue, setValue, readOnly, error, column } = useInfiniteColumnEditor();
  const text = toText(value);
  // A text area reports every line break as a line feed, so the cell's own kind is noted and put back.
  const [lineBreak] = useState(
    () => LINE_BREAK.exec(toText(initialValue) + text)?.[0] ?? (column.multiline ? '\n' : undefined),
  );
  const [mountedField, setMountedField] = useState<Field>();
  const Popup = column.components?.EditorPopup;
  const fieldRef = useRef<HTMLInputElement & HTMLTextAreaElement>(null);

  useCommit(() => {
    const field = fieldRef.current;
    if (!field) return;
    if (Popup) setMountedField(field);
    // An editor whose row comes back into view leaves the focus with whatever the user is typing in.
    if (isTouched && getFocusedElement(field)?.matches('input, textarea')) return;
    field.focus({ preventScroll: true });
    field.setSelectionRange(isTouched ? field.value.length : 0, field.value.length);
  }, []);

  function takeValue(field: Field): void {
    setValue(lineBreak ? field.value.replaceAll('\n', lineBreak) : field.value);
  }

  function onKeyDown(event: KeyboardEvent<Field>): void {
    const field = event.currentTarget;
    if (!CLOSING_KEYS.has(event.key)) {
      event.stopPropagation();
    } else if (lineBreak && event.key === 'Enter' && (event.altKey || event.shiftKey) && !readOnly) {
      event.preventDefault();
      // An editor opens with its text selected, and a new line is meant to add to that text.
      if (!isTouched && field.selectionEnd === field.value.length) field.selectionStart = field.selectionEnd;
      field.setRangeText('\n', field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
      takeValue(field);
    }
  }

  const fieldProps = {
    ref: fieldRef,
    className: 'gs-editor-input',
    autoComplete: 'off',
    'aria-label': label,
    'aria-invalid': error !== undefined,
    title: error?.message,
    readOnly,
    onChange: (event: ChangeEvent<Field>) => takeValue(event.target),
    onKeyDown,
  };
  const lines = text.split(LINE_BREAK);
  const shownLines = clamp(lines.length, column.multiline ? MIN_SHOWN_LINES : 1, MAX_SHOWN_LINES);
  return (
    <>
      {lineBreak ? (
        <div className="gs-editor-lines">
          <textarea
            value={lines.join('\n')}
            rows={shownLines}
            wrap={column.multiline ? 'soft' : 'off'}
            aria-description={newLineHint}
            {...fieldProps}
          />
          <div aria-hidden>{newLineHint}</div>
        </div>
      ) : (
        <input type="text" value={text} {...fieldProps} />
      )}
      {Popup && mountedField && <Popup input={mountedField} />}
    </>
  );
}
