import { ListFilter } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import { actions, coalesce, type Predicate } from '../../../../state/index.ts';
import { getFocusedElement } from '../../../base/index.ts';
import { useInfiniteColumnFilterEditor } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useLabelsOf, useNotifier, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { useDelay } from '../../ui/use-delay.ts';
import { FiltersContext } from './context.ts';
import { describeFilter } from './describe.ts';
import { filterTypeOf } from './labels.ts';
import { FILTERS_STRINGS } from './strings.ts';
import { readTyped, toTyped } from './typed.ts';

const TYPING_DELAY_MS = 150;

const FilterPopover = onDemand(async () => (await import('./FilterPanel.tsx')).FilterPopover);

/** The button under a header, which opens the column's values and conditions. */
export function FilterOpener(): ReactNode {
  const words = useStrings(FILTERS_STRINGS);
  const column = useView().columnsById[useInfiniteColumnFilterEditor().column.id];
  const [anchor, setAnchor] = useState<Element>();
  if (!column) return null;
  const label = words.optionsOf(column.label);
  const close = (): void => {
    const hasFocus = getFocusedElement(anchor)?.closest('.gs-filter-popover');
    if (hasFocus) anchor?.parentElement?.querySelector('input')?.focus({ preventScroll: true });
    setAnchor(undefined);
  };
  return (
    <>
      <button
        type="button"
        tabIndex={-1}
        className="gs-operator"
        aria-haspopup="dialog"
        aria-expanded={!!anchor}
        aria-label={label}
        title={label}
        onClick={({ currentTarget }) => setAnchor(anchor ? undefined : currentTarget)}
      >
        <ListFilter />
      </button>
      {anchor && <FilterPopover anchor={anchor} column={column} onClose={close} />}
    </>
  );
}

/** The box under a header. A filter that typing cannot say shows as its placeholder. */
export function FilterBox(): ReactNode {
  const words = useStrings(FILTERS_STRINGS);
  const store = useShellStore();
  const notifier = useNotifier();
  const i18n = useI18n();
  const { filterApi } = useFeature(FiltersContext);
  const view = useView();
  const {
    column: { id: columnId },
    className,
    ariaLabel,
  } = useInfiniteColumnFilterEditor();
  const delay = useDelay();
  // The text stays as it was typed while the filter is one that this typing started from or has made.
  const [draft, setDraft] = useState<{ text: string; filters: unknown[] }>();
  const labelsOf = useLabelsOf();
  const column = view.columnsById[columnId];
  if (!column) return null;
  const labels = labelsOf(column);
  const type = filterTypeOf(column.dataType, labels);

  const filter = filterApi.getColumnFilter(columnId);
  const signatureOf = (predicates: Predicate[] = []): unknown => [view.id, predicates];
  const signature = signatureOf(filter?.predicates);
  const isDraftCurrent = draft?.filters.some((known) => isDeepEqual(known, signature));
  const text = draft && isDraftCurrent ? draft.text : toTyped(filter, type, i18n);
  const description = filter && describeFilter(filter, column.dataType, i18n, labels);
  const onChange = (typed: string): void => {
    const predicates = readTyped(typed, type, i18n);
    const apply = (next: Predicate[]): void => {
      const action = actions.setColumnFilter({ viewId: view.id, columnId, predicates: next });
      store.dispatch(coalesce(action, `filter ${view.id} ${columnId}`));
      setDraft((last) => last && { ...last, filters: [signatureOf(next)] });
    };
    setDraft({ text: typed, filters: [signature, signatureOf(predicates ?? filter?.predicates)] });
    // Text that cannot be read only cancels what was waiting.
    const task = predicates && (() => notifier.attempt(() => apply(predicates)));
    delay.schedule(task, TYPING_DELAY_MS);
  };
  return (
    <input
      type="text"
      tabIndex={-1}
      autoComplete="off"
      spellCheck={false}
      className={className}
      aria-label={ariaLabel}
      aria-invalid={!readTyped(text, type, i18n)}
      title={(!text && description) || words.hints[type]}
      placeholder={description}
      value={text}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={({ key, nativeEvent }) => {
        if (key === 'Enter' && !nativeEvent.isComposing) delay.flush();
        // The placeholder looks like text, so the keys that delete text clear it.
        if (!text && filter && (key === 'Backspace' || key === 'Delete')) onChange('');
      }}
      onBlur={() => {
        delay.flush();
        setDraft(undefined);
      }}
    />
  );
}
