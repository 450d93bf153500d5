import { useEffect, useState, type ReactNode } from 'react';
import { getOwn, isDeepEqual } from '../../../../expressions/values/index.ts';
import { actions, getView, matchesScope, newId, type CustomSort } from '../../../../state/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import { useShellStore, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Docked } from '../../ui/Docked.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { Select } from '../../ui/Select.tsx';
import { CustomSortContext } from './context.ts';
import { CUSTOM_SORT_LAZY_STRINGS } from './lazy-strings.ts';
import { ValuePanes } from './ValuePanes.tsx';

export function CustomSortEditor({
  argument,
  onClose,
}: DialogProps<{ id?: string; columnId?: string } | undefined>): ReactNode {
  const words = useStrings(CUSTOM_SORT_LAZY_STRINGS);
  const store = useShellStore();
  const { customSortApi } = useFeature(CustomSortContext);
  const common = useStrings(COMMON_STRINGS);
  const [{ id, old, view, sorting }] = useState(() => ({
    id: argument?.id ?? newId('sort'),
    old: argument?.id ? getOwn(store.state.customSort, argument.id) : undefined,
    view: store.view,
    sorting: getView(store.state).columnSorting,
  }));
  const columns = view.availableColumns.filter(({ sortable }) => sortable);
  const defaultColumn = columns.find(({ dataType }) => dataType === 'text') ?? columns.at(0);
  const initialColumnId = argument?.columnId ?? defaultColumn?.id;
  const [draft, setDraft] = useState<CustomSort>(
    old ?? { label: '', scope: { columns: initialColumnId ? [initialColumnId] : [] }, sortedValues: [] },
  );
  const [initialDraft] = useState(draft);
  const { scope, sortedValues } = draft;
  const covered = Object.values(view.columnsById).filter((column) => matchesScope(scope, column));
  const column = covered.find((other) => other.id === argument?.columnId) ?? covered.at(0);
  const defaultName = column ? words.defaultName(column.label) : id;

  // The draft shows in the grid as it is made.
  useEffect(() => {
    store.dispatch(
      actions.setRule({
        kind: 'customSort',
        id,
        value: { label: id, ...old, scope, sortedValues },
        activate: !old,
      }),
    );
    if (old || !column || view.pivot) return;
    // A new order that nothing is sorted by would seem to do nothing.
    const isInUse =
      view.groupBy.includes(column.id) || sorting?.some(({ columnId }) => columnId === column.id);
    const needsSorting = !isInUse && sortedValues.length > 0;
    const ascending = { columnId: column.id, dir: 'asc' } as const;
    const columnSorting = needsSorting ? [ascending, ...(sorting ?? [])] : sorting;
    store.dispatch(actions.updateView({ changes: { columnSorting } }));
  }, [store, id, old, scope, sortedValues, column, view, sorting]);

  return (
    <PreviewDialog
      flush
      title={old ? words.edit : words.create}
      hasDraft={!isDeepEqual(draft, initialDraft)}
      canApply={sortedValues.length > 0}
      onApply={() => customSortApi.updateCustomSort(id, { label: draft.label?.trim() || defaultName })}
      onClose={onClose}
    >
      <Docked>
        <Field inline label={common.name}>
          <TextInput
            value={draft.label ?? ''}
            placeholder={defaultName}
            onChange={(label) => setDraft({ ...draft, label })}
          />
        </Field>
        <Field inline label={words.column}>
          <Select
            value={covered.length === 1 ? covered[0].id : null}
            placeholder={covered.length ? words.severalColumns : undefined}
            options={columns.map((option) => ({ value: option.id, label: option.label }))}
            onChange={(columnId) =>
              setDraft({ ...draft, scope: { columns: [columnId] }, sortedValues: old ? sortedValues : [] })
            }
          />
        </Field>
        <ValuePanes
          column={column}
          values={sortedValues}
          onChange={(values) => setDraft({ ...draft, sortedValues: values })}
        />
      </Docked>
    </PreviewDialog>
  );
}
