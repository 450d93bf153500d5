import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import {
  actions,
  coalesce,
  type ColumnFilter,
  type Predicate,
  type ResolvedColumn,
} from '../../../../state/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useNotifier, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { Button } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { PopoverView } from '../../ui/PopoverView.tsx';
import { Conditions } from './Conditions.tsx';
import { DateTree } from './DateTree.tsx';
import { readSelection } from './day-selection.ts';
import { isList } from './operators.ts';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';
import { ValueList } from './ValueList.tsx';

const MODES = ['dates', 'values', 'conditions'] as const;

function getFirstMode(
  { dataType, options }: ResolvedColumn,
  filter: ColumnFilter | undefined,
): (typeof MODES)[number] {
  if (dataType === 'date' && !options && readSelection(filter)) return 'dates';
  const prefersList = filter ? filter.predicates.every(isList) : !!options || dataType !== 'number';
  return prefersList ? 'values' : 'conditions';
}

/** A column's filter, as a tree of dates, a list of values or as conditions. Changes show at once. */
function FilterPanel({ column }: { column: ResolvedColumn }): ReactNode {
  const store = useShellStore();
  const notifier = useNotifier();
  const filter = useView().columnFilters.find(({ columnId }) => columnId === column.id);
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const undoStep = useId();
  const [mode, setMode] = useState(() => getFirstMode(column, filter));
  const modes = MODES.filter((other) => other !== 'dates' || column.dataType === 'date');
  // The conditions keep unfinished drafts, so clearing starts them afresh with a new key.
  const [clearCount, setClearCount] = useState(0);
  const root = useRef<HTMLDivElement>(null);
  useEffect(
    () => root.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus({ preventScroll: true }),
    [],
  );
  const list = filter?.predicates.find(isList);

  const save = (rule: Omit<ColumnFilter, 'columnId'>): void =>
    notifier.attempt(() =>
      store.dispatch(coalesce(actions.setColumnFilter({ ...rule, columnId: column.id }), undoStep)),
    );
  const saveList = (next: Predicate | undefined): void => {
    const others = filter?.predicates.filter((other) => other !== list) ?? [];
    save({ ...filter, predicates: next ? [...others, next] : others });
  };
  const clear = (): void => {
    save({ predicates: [] });
    setClearCount(clearCount + 1);
  };
  return (
    <div ref={root} className="gs-stack">
      <div className="gs-inline gs-spread">
        <Segmented
          aria-label={words.filterBy}
          value={mode}
          options={modes.map((value) => ({ value, label: words[value] }))}
          onChange={setMode}
        />
        <Button variant="text" size="small" aria-disabled={!filter || undefined} onClick={clear}>
          {words.clear}
        </Button>
      </div>
      {mode === 'dates' && <DateTree column={column} filter={filter} onChange={save} />}
      {mode === 'values' && <ValueList column={column} list={list} onChange={saveList} />}
      {mode === 'conditions' && (
        <Conditions key={clearCount} column={column} filter={filter} onChange={save} />
      )}
    </div>
  );
}

export function FilterPopover({
  anchor,
  column,
  onClose,
}: {
  anchor: Element;
  column: ResolvedColumn;
  onClose: () => void;
}): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  return (
    <PopoverView
      anchor={anchor}
      label={words.optionsOf(column.label)}
      className="gs-filter-popover"
      onClose={onClose}
    >
      <FilterPanel column={column} />
    </PopoverView>
  );
}

export function FilterDialog({ argument: columnId, onClose }: DialogProps<string>): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const view = useView();
  const filter = view.columnFilters.find((other) => other.columnId === columnId);
  const [initialFilter] = useState(filter);
  const column = view.columnsById[columnId];
  if (!column) throw new Error(`There is no column "${columnId}".`);
  return (
    <PreviewDialog
      hasDraft={!isDeepEqual(filter, initialFilter)}
      size="small"
      title={words.filterOf(column.label)}
      onClose={onClose}
    >
      <FilterPanel key={columnId} column={column} />
    </PreviewDialog>
  );
}
