import { useId, useMemo, useState, type ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import type { LabelledOption } from '../../../../state/index.ts';
import { clamp } from '../../../base/index.ts';
import { useI18n, useStrings } from '../../core/hooks.ts';
import { Button } from '../../ui/index.ts';
import { Choice, OPTIONS_STRINGS, splitItems, type OptionSet } from '../options/index.ts';
import { useInputAttributes, useInputKeys, type PickerProps } from './picker.ts';
import { PickerPopup } from './PickerPopup.tsx';
import { EDITING_LAZY_STRINGS } from './lazy-strings.ts';
import { useOptions } from './use-options.ts';

const MAX_SHOWN = 200;
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

const revealOption = (element: HTMLElement | null): void => {
  element?.scrollIntoView?.({ block: 'nearest' });
};

/** What was last typed. Moving through the list changes the field, and leaves the list as it is. */
function useSearch(value: unknown, isList: boolean): string {
  const [first] = useState(value);
  const [search, setSearch] = useState('');
  if (typeof value !== 'string') return search;
  // In a list, the search is the item that is being typed.
  const lastItem = value === first && value.length > 1 ? '' : value.slice(value.lastIndexOf(',') + 1);
  const typed = (isList ? lastItem : value).trim();
  if (typed !== search) setSearch(typed);
  return typed;
}

/** The option that leaving the field would store. */
function findMeant(set: OptionSet | undefined, value: unknown, search: string): LabelledOption | undefined {
  if (value instanceof Choice) return set?.findByValue(value.value);
  const matches = search ? set?.complete(search) : undefined;
  return matches?.length === 1 ? matches[0] : undefined;
}

/** The dropdown of a column with `options`. In a column of lists, picking an option adds it or takes it away. */
export function OptionPicker({ input, column, data, value, onChange, onPick }: PickerProps): ReactNode {
  const words = useStrings(EDITING_LAZY_STRINGS);
  const { notLoaded } = useStrings(OPTIONS_STRINGS);
  const { locale } = useI18n();
  const id = useId();
  const isList = column.dataType === 'array';
  const search = useSearch(value, isList);
  const { set, error, isLoading, retry } = useOptions(column, data, search);
  const matches = useMemo(() => set?.search(search) ?? [], [set, search]);
  const shown = matches.slice(0, MAX_SHOWN);
  const [reached, setReached] = useState<{ option: LabelledOption; value: unknown }>();
  const active = reached && reached.value === value ? reached.option : findMeant(set, value, search);
  const activeIndex = active ? shown.indexOf(active) : -1;
  const items = isList ? splitItems(toText(value)).slice(0, search ? -1 : undefined) : [];

  function pick(option: LabelledOption): void {
    if (!isList) return onPick(new Choice(option, data));
    const { label } = option;
    const next = items.includes(label) ? items.filter((item) => item !== label) : [...items, label];
    return onChange(next.map((item) => `${item}, `).join(''));
  }

  useInputKeys(input, (event) => {
    const step = STEPS[event.key];
    if (step) {
      event.preventDefault();
      if (error) retry();
      const option = shown[clamp(activeIndex + step, 0, shown.length - 1)];
      if (option && isList) setReached({ option, value });
      else if (option) onChange(new Choice(option, data));
    } else if (active && isList && event.key === 'Enter') {
      event.preventDefault();
      pick(active);
    } else if (active && !isList && (event.key === 'Enter' || event.key === 'Tab')) {
      onChange(new Choice(active, data));
    }
  });
  useInputAttributes(input, {
    role: 'combobox',
    'aria-autocomplete': 'list',
    'aria-expanded': String(shown.length > 0),
    'aria-controls': shown.length > 0 ? id : undefined,
    'aria-activedescendant': activeIndex >= 0 ? `${id}-${activeIndex}` : undefined,
  });

  function getStatus(): string | undefined {
    if (isLoading) return words.loading;
    if (error !== undefined) return notLoaded(error);
    if (matches.length > MAX_SHOWN)
      return words.moreMatches((matches.length - MAX_SHOWN).toLocaleString(locale));
    return matches.length === 0 ? words.noMatches : undefined;
  }

  return (
    <PickerPopup input={input} className="gs-option-picker">
      {shown.length > 0 && (
        <div id={id} role="listbox" aria-label={column.label} aria-multiselectable={isList || undefined}>
          {shown.map((option, index) => (
            <div
              key={index}
              id={`${id}-${index}`}
              ref={option === active ? revealOption : undefined}
              role="option"
              aria-selected={isList ? items.includes(option.label) : option === active}
              data-active={option === active || undefined}
              onClick={() => pick(option)}
            >
              {option.label}
            </div>
          ))}
        </div>
      )}
      <div role="status" data-failed={error !== undefined || undefined}>
        {getStatus()}
      </div>
      {error !== undefined && (
        <Button size="small" tabIndex={-1} onClick={retry}>
          {words.retry}
        </Button>
      )}
    </PickerPopup>
  );
}
