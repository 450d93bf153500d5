import { createContext, useState, type ReactNode } from 'react';
import { readExactNumber, toText, toTypedText } from '../../../../expressions/values/index.ts';
import { useRequired, useTableCore, type AnyRow } from '../../core/index.ts';
import type { InfiniteColumnFilterEditor } from './types.ts';

export const FilterEditorContext = createContext<InfiniteColumnFilterEditor<AnyRow> | null>(null);

/** The filter of the column whose header is around the component. */
export function useInfiniteColumnFilterEditor<T>(): InfiniteColumnFilterEditor<T> {
  return useRequired(FilterEditorContext, 'useInfiniteColumnFilterEditor()', "a column's filter editor");
}

/** The grid is one tab stop, so its editors are reached from their headers, and from each other with Tab. */
function useControlProps(): { className: string; disabled: boolean; tabIndex: number; 'aria-label': string } {
  const { className, disabled, ariaLabel } = useInfiniteColumnFilterEditor();
  return { className, disabled, tabIndex: -1, 'aria-label': ariaLabel };
}

/** The stock editor of text filters. */
export function StringFilterEditor(): ReactNode {
  const { value, setValue } = useInfiniteColumnFilterEditor();
  return (
    <input
      {...useControlProps()}
      type="text"
      autoComplete="off"
      value={toText(value)}
      onChange={(event) => setValue(event.target.value)}
    />
  );
}

/**
 * The stock editor of number filters. It gives a number, read in the grid's locale. It gives decimal text where a double would
 * lose digits, and the typed text where that is not a number.
 */
export function NumberFilterEditor(): ReactNode {
  const { value, setValue } = useInfiniteColumnFilterEditor();
  const { locale } = useTableCore('<NumberFilterEditor>').data.props;
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const onChange = (text: string): void => {
    const next = readExactNumber(text, locale) ?? text.trim();
    setTyped({ text, value: next });
    setValue(next);
  };
  // What is typed stays as it is, or `1.` would turn into `1` before the next digit.
  const text = typed && typed.value === value ? typed.text : toTypedText(value, 'number', locale);
  return (
    <input
      {...useControlProps()}
      type="text"
      inputMode="decimal"
      autoComplete="off"
      aria-invalid={text.trim() !== '' && readExactNumber(text, locale) === undefined}
      value={text}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

function DateFilterEditor(): ReactNode {
  const { value, setValue } = useInfiniteColumnFilterEditor();
  const day = toText(value, 'date').slice(0, 10);
  return (
    <input
      {...useControlProps()}
      type="date"
      data-empty={!day || undefined}
      value={day}
      onChange={(event) => setValue(event.target.value)}
    />
  );
}

function BooleanFilterEditor(): ReactNode {
  const { value, setValue } = useInfiniteColumnFilterEditor();
  const { strings } = useTableCore('<BooleanFilterEditor>');
  return (
    <select
      {...useControlProps()}
      value={toText(value)}
      onChange={({ target }) => setValue(target.value === '' ? '' : target.value === 'true')}
    >
      <option value="">{strings.any}</option>
      <option>true</option>
      <option>false</option>
    </select>
  );
}

export const STOCK_EDITORS = {
  text: StringFilterEditor,
  number: NumberFilterEditor,
  date: DateFilterEditor,
  boolean: BooleanFilterEditor,
};
