import type { ResolvedColumn } from '../../../../state/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { useBeforePaint } from '../../ui/context.tsx';

/** The props of a list or a calendar that opens beside a text field, in a cell or in a form. */
export interface PickerProps {
  /** The field, which keeps the focus and can be typed in. */
  input: HTMLElement;
  column: ResolvedColumn;
  data: RowData;
  /** What the field holds. */
  value: unknown;
  onChange: (value: unknown) => void;
  /** Called in place of `onChange` when the user has made up their mind. */
  onPick: (value: unknown) => void;
}

/** Hears the field's keys before its own handlers do. They pass over a key whose default is prevented. */
export function useInputKeys(input: HTMLElement, onKeyDown: (event: KeyboardEvent) => void): void {
  useBeforePaint(() => {
    const listener = (event: KeyboardEvent): void => {
      if (!event.isComposing && event.keyCode !== 229) onKeyDown(event);
    };
    input.addEventListener('keydown', listener);
    return () => input.removeEventListener('keydown', listener);
  });
}

/** Gives the field ARIA attributes for as long as the picker is there. The field is rendered before the picker has loaded. */
export function useInputAttributes(input: HTMLElement, attributes: Record<string, string | undefined>): void {
  useBeforePaint(() => {
    const set = (name: string, value: string | null | undefined): void =>
      typeof value === 'string' ? input.setAttribute(name, value) : input.removeAttribute(name);
    const before = Object.keys(attributes).map((name) => ({ name, value: input.getAttribute(name) }));
    for (const [name, value] of Object.entries(attributes)) set(name, value);
    return () => {
      for (const { name, value } of before) set(name, value);
    };
  });
}
