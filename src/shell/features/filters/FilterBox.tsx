import { ListFilter, Rows3, Sigma } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import { coalesce, type Predicate } from '../../../../state/index.ts';
import { getFocusedElement } from '../../../base/index.ts';
import { useInfiniteColumnFilterEditor } from '../../../grid/index.ts';
import {
  useDialogs,
  useI18n,
  useLabelsOf,
  useNotifier,
  useShellStore,
  useStrings,
  useView,
} from '../../core/hooks.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { useDelay } from '../../ui/use-delay.ts';
import { describeFilter } from './describe.ts';
import { filterTypeOf } from './labels.ts';
import { groupFilterDialog } from './dialogs.ts';
import { FILTERS_STRINGS } from './strings.ts';
import { readTyped, toTyped } from './typed.ts';
import { useBoxTarget } from './use-box-target.ts';
import { useLabeller } from './use-labeller.ts';

const TYPING_DELAY_MS = 150;

const FilterPopover = onDemand(async () => (await import('./FilterPanel.tsx')).FilterPopover);

/** The button under a header that opens the column's values and conditions. Under an aggregate, another chooses rows or totals. */
export function FilterOpener(): ReactNode {
  const words = useStrings(FILTERS_STRINGS);
  const dialogs = useDialogs();
  const notifier = useNotifier();
  const columnId = useInfiniteColumnFilterEditor().column.id;
  const column = useView().columnsById[columnId];
  const { scope, toggleScope, groupFilter } = useBoxTarget(columnId) ?? {};
  const [anchor, setAnchor] = useState<Element>();
  if (!column) return null;
  const label = words.optionsOf(column.label);
  const scopeLabel = scope === 'totals' ? words.testsTotals(column.label) : words.testsRows(column.label);
  const open = (button: Element): void => {
    if (groupFilter) dialogs.open(groupFilterDialog, groupFilter);
    else setAnchor(anchor ? undefined : button);
  };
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
        onClick={({ currentTarget }) => open(currentTarget)}
      >
        <ListFilter />
      </button>
      {toggleScope && (
        <button
          type="button"
          tabIndex={-1}
          className="gs-operator gs-filter-scope"
          data-scope={scope}
          aria-label={scopeLabel}
          title={`${scopeLabel} (Alt+↑)`}
          onClick={() => notifier.attempt(toggleScope)}
        >
          {scope === 'totals' ? <Sigma /> : <Rows3 />}
        </button>
      )}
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
  const labellerOf = useLabeller();
  const boxTarget = useBoxTarget(columnId);
  if (!boxTarget) return null;

  const { filter, scope, toggleScope } = boxTarget;
  const labels = scope === 'totals' ? undefined : labelsOf(view.columnsById[columnId]);
  const type = filterTypeOf(boxTarget.type, labels);
  const signatureOf = (predicates: Predicate[] = []): unknown => [view.id, scope, predicates];
  const signature = signatureOf(filter?.predicates);
  const isDraftCurrent = draft?.filters.some((known) => isDeepEqual(known, signature));
  const text = draft && isDraftCurrent ? draft.text : toTyped(filter, type, i18n);
  const labelOf = filter && scope !== 'totals' ? labellerOf(view.columnsById[columnId]) : undefined;
  const description = filter && describeFilter(filter, boxTarget.type, i18n, labelOf);
  const onChange = (typed: string): void => {
    const predicates = readTyped(typed, type, i18n);
    const apply = (next: Predicate[]): void => {
      const action = boxTarget.set({ predicates: next });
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
      aria-keyshortcuts={toggleScope && 'Alt+ArrowUp'}
      aria-invalid={!readTyped(text, type, i18n)}
      title={(!text && description) || words.hints[type]}
      placeholder={description ?? (scope && words[scope])}
      data-idle={(scope && !filter) || undefined}
      value={text}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={(event) => {
        const { key, altKey, nativeEvent } = event;
        // What was typed is applied first, so that Alt+Up moves it to the other scope.
        if (key === 'Alt') delay.flush();
        if (toggleScope && altKey && key === 'ArrowUp') {
          event.preventDefault();
          notifier.attempt(toggleScope);
        }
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
