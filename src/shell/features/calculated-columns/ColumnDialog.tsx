import { useMemo, useState, type ReactNode } from 'react';
import { ColumnSet, isRatio } from '../../../../expressions/index.ts';
import { printColumn } from '../../../../expressions/internal.ts';
import { actions, findUnexportable, getView } from '../../../../state/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useCan,
  useColumnModel,
  useDataSource,
  useGridRef,
  useI18n,
  useNotifier,
  useShellStore,
  useStrings,
} from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { ratioAggregation } from '../../core/view-grid/ratios.ts';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Select } from '../../ui/Select.tsx';
import { EXPRESSION_EDITOR_STRINGS, ExpressionField } from '../expression-editor/index.ts';
import { createColumnId } from './column-id.ts';
import { CalculatedColumnsContext } from './context.ts';
import { getEnvironment, getOwnerViewId, tryColumn } from './definitions.ts';
import { describeUser } from './describe-user.ts';
import { inferType } from './infer-type.ts';
import { findLeak } from './export-leaks.ts';
import { CALCULATED_COLUMNS_LAZY_STRINGS } from './lazy-strings.ts';
import type { CalculatedColumn, ColumnUser } from './types.ts';
import { findUsers } from './users.ts';

const TYPES = ['number', 'text', 'date', 'boolean', 'array'] as const;

/** Creates a calculated column, or edits the one whose id it is given. */
export function ColumnDialog({ argument: editedId, onClose }: DialogProps<string | undefined>): ReactNode {
  const words = useStrings(CALCULATED_COLUMNS_LAZY_STRINGS);
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const gridRef = useGridRef();
  const notifier = useNotifier();
  const i18n = useI18n();
  const { calculatedColumnApi } = useFeature(CalculatedColumnsContext);
  const mayChangeView = useCan('currentView_edit');
  const common = useStrings(COMMON_STRINGS);
  const editorWords = useStrings(EXPRESSION_EDITOR_STRINGS);

  // These describe the column as it was when the dialog opened. A new column has no original and no users.
  const [original] = useState(() => (editedId === undefined ? undefined : store.view.columnsById[editedId]));
  const [users] = useState(() =>
    original ? findUsers({ store, columnModel }, 'availableColumns', original.id) : [],
  );

  const [label, setLabel] = useState(original?.label ?? '');
  const [expression, setExpression] = useState(original?.expression ?? '');
  const [isPrivate, setPrivate] = useState(
    () => !!original && !!getOwnerViewId(store, 'availableColumns', original.id),
  );
  // The type follows the expression until the user chooses one. A saved type that differs counts as chosen.
  const [chosenType, setChosenType] = useState(() => {
    const expressionType = original && columnModel.set.checked(original.id)?.type;
    return original?.dataType === expressionType ? undefined : original?.dataType;
  });
  const [isValid, setValid] = useState(false);

  const name = label.trim();
  const id = original?.id ?? createColumnId(name, store.state);
  const usableColumns = useMemo(() => {
    const viewId = isPrivate ? store.view.id : undefined;
    return new ColumnSet(getEnvironment({ store, columnModel }, viewId));
  }, [store, columnModel, isPrivate]);
  const draftColumns = useMemo(
    () => tryColumn(usableColumns.environment, id, expression),
    [usableColumns, id, expression],
  );
  const dataType = chosenType ?? inferType(draftColumns, id, dataSource);

  const isRenamed = name !== original?.label;
  const isNameTaken = isRenamed && store.view.availableColumns.some((column) => column.label === name);
  const isNameMissing = !name && isValid;
  const nameError = isNameTaken ? words.nameTaken : isNameMissing && words.nameNeeded;

  const becomesPrivate = !!original && !original.isPrivate && isPrivate;
  const usersLosingIt = becomesPrivate ? users.filter(({ viewId }) => viewId !== store.view.id) : [];
  const warnsOfNewType = isValid && users.length > 0 && dataType !== original?.dataType;
  const leak = isValid && findLeak(store, { kind: 'availableColumns', id, expression });
  const listUsers = (listed: ColumnUser[]): string =>
    listed.map((user) => describeUser(i18n, user)).join(', ');

  /** In a table with totals a new ratio gets an aggregation, since closed groups would show nothing of it. */
  function totalIfRatio(): void {
    const { pivot, columns, columnsById } = store.view;
    const hasTotals = !pivot && columns.some(({ aggregation, visible }) => aggregation && visible);
    const canTotal = dataType === 'number' && columnsById[id].aggregatable;
    if (hasTotals && canTotal && mayChangeView && isRatio(draftColumns, id)) {
      const aggregation = ratioAggregation(store.view, draftColumns, id);
      store.dispatch(actions.updateColumns({ changes: { [id]: { aggregation } } }));
    }
  }

  function create(column: CalculatedColumn): void {
    store.transact(() => {
      calculatedColumnApi.createCalculatedColumn(column);
      totalIfRatio();
    });
    if (store.view.pivot) notifier.notify({ message: words.addedToPivot(name) });
    else requestAnimationFrame(() => gridRef.get()?.scrollColumnIntoView(id));
  }

  function update(column: CalculatedColumn): void {
    calculatedColumnApi.updateCalculatedColumn(column);
    // A label that the view gave the column would hide the new name.
    const hasLabelInView = getView(store.state).columns?.some(
      (reference) => reference.id === id && reference.label,
    );
    if (hasLabelInView && isRenamed && mayChangeView)
      store.dispatch(actions.updateColumns({ changes: { [id]: { label: name } } }));
  }

  /** A user's expression must not be a way to export a column that is not exportable. */
  function readsMoreUnexportable(): boolean {
    const { view } = store;
    const columns = Object.values(view.columnsById);
    const before = findUnexportable(original?.expression ?? '', view, columns);
    return [...findUnexportable(expression, view, columns)].some((lockedId) => !before.has(lockedId));
  }

  function save(): void {
    const column: CalculatedColumn = { id, expression, dataType, isPrivate };
    if (readsMoreUnexportable()) column.exportable = false;
    if (isRenamed) column.label = name;
    if (original) update(column);
    else create(column);
  }

  return (
    <PreviewDialog
      size="large"
      title={original ? words.edit : words.create}
      applyLabel={words.save}
      canApply={!!name && !isNameTaken && isValid && !leak}
      footer={
        leak ? (
          <Notice type="error">{words.wouldExport(leak.column.label, leak.locked.label)}</Notice>
        ) : (
          warnsOfNewType && <Notice type="warning">{words.typeChanges(listUsers(users))}</Notice>
        )
      }
      hasDraft={expression !== (original?.expression ?? '') || label !== (original?.label ?? '')}
      onApply={save}
      onClose={onClose}
    >
      <div className="gs-column-form">
        <Field label={common.name} hint={name && words.writtenAs(printColumn(id))} error={nameError}>
          <TextInput value={label} onChange={setLabel} />
        </Field>
        <Field label={words.dataType}>
          <Select
            value={dataType}
            placeholder={words.inferred}
            options={TYPES.map((value) => ({ value, label: editorWords.types[value] }))}
            onChange={setChosenType}
          />
        </Field>
        <Field label={words.availableIn}>
          <Select
            value={isPrivate}
            disabled={!mayChangeView}
            options={[
              { value: false, label: words.allViews },
              { value: true, label: words.thisView },
            ]}
            onChange={setPrivate}
          />
        </Field>
      </div>
      {usersLosingIt.length > 0 && (
        <Notice type="warning">{words.usedElsewhere(listUsers(usersLosingIt))}</Notice>
      )}
      <ExpressionField
        browse
        label={words.expression}
        allow={['row', 'aggregate']}
        columns={usableColumns}
        problem={draftColumns.error(id)}
        value={expression}
        onChange={setExpression}
        onValidityChange={setValid}
      />
    </PreviewDialog>
  );
}
