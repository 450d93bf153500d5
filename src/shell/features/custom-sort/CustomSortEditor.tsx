import { useEffect, useState, type ReactNode } from 'react';
import { actions, entryOf, getView, matchesScope, newId, type CustomSort } from '../../../../state/index.ts';
import { useShell } from '../../core/context.ts';
import type { DialogProps } from '../../core/feature.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/inputs.tsx';
import { Select } from '../../ui/Select.tsx';
import { Docked } from '../view-editor/Docked.tsx';
import { ValuePanes } from './ValuePanes.tsx';

export function CustomSortEditor({
  argument,
  onClose,
}: DialogProps<{ id?: string; columnId?: string } | undefined>): ReactNode {
  const shell = useShell();
  const { customSort: words, common } = shell.strings;
  const [{ id, old, view, sorting }] = useState(() => ({
    id: argument?.id ?? newId('sort'),
    old: argument?.id ? entryOf(shell.state.customSort, argument.id) : undefined,
    view: shell.view,
    sorting: getView(shell.state).columnSorting,
  }));
  const columns = view.availableColumns.filter(({ sortable }) => sortable);
  const first = argument?.columnId ?? (columns.find(({ dataType }) => dataType === 'text') ?? columns[0])?.id;
  const [draft, setDraft] = useState<CustomSort>(
    old ?? { label: '', scope: { columns: first ? [first] : [] }, sortedValues: [] },
  );
  const { scope, sortedValues } = draft;
  const covered = Object.values(view.columnsById).filter((column) => matchesScope(scope, column));
  const column = covered.find((other) => other.id === argument?.columnId) ?? covered.at(0);
  const defaultName = column ? words.defaultName(column.label) : id;

  useEffect(() => {
    shell.dispatch(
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
    const isShown = isInUse || !sortedValues.length;
    shell.dispatch(
      actions.updateView({
        changes: {
          columnSorting: isShown ? sorting : [{ columnId: column.id, dir: 'asc' }, ...(sorting ?? [])],
        },
      }),
    );
  }, [shell, id, old, scope, sortedValues, column, view, sorting]);

  return (
    <PreviewDialog
      flush
      title={old ? words.edit : words.create}
      canApply={sortedValues.length > 0}
      onApply={() =>
        shell.api.customSortApi.updateCustomSort(id, { label: draft.label?.trim() || defaultName })
      }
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
