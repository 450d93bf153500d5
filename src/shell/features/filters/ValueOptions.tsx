import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { getOwn } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { clamp } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useStrings } from '../../core/hooks.ts';
import { FiltersContext } from './context.ts';
import type { DistinctValue } from './distinct-values.ts';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';
import { inputText } from './typed.ts';

const ROW_HEIGHT = 24;
const PAGE = 10;
/** Browsers cap an element's height, so a longer list is squeezed into the height of this many rows. */
const MAX_ROWS = 500_000;

/** How many lines each key moves by. */
export const LIST_STEPS = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE,
  PageUp: -PAGE,
  End: Infinity,
  Home: -Infinity,
};

interface ValueOptionsProps {
  column: ResolvedColumn;
  values: DistinctValue[];
  isBusy: boolean;
  isChecked: (value: DistinctValue) => boolean;
  onToggle: (value: DistinctValue) => void;
}

/** A list box of values to tick. It renders only the rows in view. */
export function ValueOptions({ column, values, isBusy, isChecked, onToggle }: ValueOptionsProps): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const { locale } = useI18n();
  const toLabel = useFeature(FiltersContext).columnValues.createLabeller(column);
  const id = useId();
  const [scrollTop, setScrollTop] = useState(0);
  const [active, setActive] = useState(0);
  const rowCount = Math.min(values.length, MAX_ROWS);
  const scale = values.length > rowCount ? (values.length - PAGE) / (rowCount - PAGE) : 1;
  const position = (scrollTop / ROW_HEIGHT) * scale;
  const first = Math.floor(position);
  const isActiveRendered = active >= first && active <= first + PAGE && active < values.length;

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const step = getOwn(LIST_STEPS, event.key);
    if (step === undefined && event.key !== ' ') return;
    event.preventDefault();
    if (values.length === 0) return;
    const next = clamp(active + (step ?? 0), 0, values.length - 1);
    if (step === undefined) onToggle(values[next]);
    setActive(next);
    const positionShowingNext = clamp(position, next + 1 - PAGE, next);
    event.currentTarget.scrollTop = (positionShowingNext * ROW_HEIGHT) / scale;
  }

  function renderOption(value: DistinctValue, index: number): ReactNode {
    const label = toLabel(value.key);
    return (
      <div
        key={index}
        id={`${id}-${index}`}
        role="option"
        aria-selected={isChecked(value)}
        aria-posinset={index + 1}
        aria-setsize={values.length}
        data-active={index === active || undefined}
        // A format may round two values to one label, so the tooltip has the plain value.
        title={inputText(value.key, column.dataType, locale) || label}
        onClick={() => {
          setActive(index);
          onToggle(value);
        }}
      >
        <span className="gs-grow gs-ellipsis">{label}</span>{' '}
        <span className="gs-muted">{value.count.toLocaleString(locale)}</span>
      </div>
    );
  }

  const paddingBlockStart = scrollTop - (position - first) * ROW_HEIGHT;
  return (
    <div
      role="listbox"
      tabIndex={0}
      className="gs-values"
      aria-label={words.values}
      aria-multiselectable
      aria-busy={isBusy}
      aria-activedescendant={isActiveRendered ? `${id}-${active}` : undefined}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
    >
      <div style={{ height: rowCount * ROW_HEIGHT, paddingBlockStart }}>
        {values.slice(first, first + PAGE + 1).map((value, offset) => renderOption(value, first + offset))}
      </div>
    </div>
  );
}
