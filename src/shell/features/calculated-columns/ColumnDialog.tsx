import { useMemo, useState, type ReactNode } from 'react';
import { ColumnSet, type DataType } from '../../../../expressions/index.ts';
import { printColumn } from '../../../../expressions/internal.ts';
import { actions, freeId, getView } from '../../../../state/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useColumnModel,
  useDataSource,
  useGridRef,
  useI18n,
  useNotifier,
  useShellStore,
  useStrings,
} from '../../core/hooks.ts';
import type { ShellDataSource } from '../../core/services/data-source.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/inputs.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Select } from '../../ui/Select.tsx';
import { EXPRESSION_EDITOR_STRINGS, ExpressionField } from '../expression-editor/index.ts';
import { CalculatedColumnsContext } from './context.ts';
import { environmentOf, ownerOf, tryColumn } from './definitions.ts';
import { CALCULATED_COLUMNS_STRINGS } from './strings.ts';
import type { ColumnUser } from './types.ts';
import { describeUser, usersOf } from './users.ts';

const TYPES = ['number', 'text', 'date', 'boolean', 'array'] as const;
const SAMPLED_ROWS = 100;

/** `Total cost` becomes `totalCost`. It is no other column's id or field in any view, so no expression changes its meaning. */
function idFor(label: string, store: ShellStore): string {
  const { state } = store;
  const parts = label.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['column'];
  const wanted = parts.map((part, index) => (index ? part[0].toUpperCase() + part.slice(1) : part)).join('');
  const all = [state.globalEntities, ...state.view.views.map((view) => view.privateEntities)];
  const taken = all.flatMap((entities) =>
    Object.entries(entities?.availableColumns ?? {}).flatMap(([id, { field }]) => [id, field]),
  );
  return freeId(
    wanted,
    (id) =>
      taken.includes(id) || state.view.views.some((view) => view.columns?.some((column) => column.id === id)),
  );
}

/** What the expression gives. Where only the rows can tell, as for an unlisted `FIELD`, the first value decides. */
function inferType(set: ColumnSet, id: string, dataSource: ShellDataSource): DataType | undefined {
  const type = set.checked(id)?.type;
  if (type !== 'any') return type;
  const rows = Array.from(
    { length: SAMPLED_ROWS },
    (_, index) => dataSource.api.getRowInfoByIndex(index)?.data,
  );
  const values = rows.map((data) => data && attemptRead(set, id, data));
  const value = values.find((other) => other !== null && other !== undefined);
  if (typeof value === 'number' || typeof value === 'boolean') return typeof value as DataType;
  return value instanceof Date ? 'date' : Array.isArray(value) ? 'array' : 'text';
}

function attemptRead(set: ColumnSet, id: string, data: unknown): unknown {
  try {
    return set.reader(id)(data);
  } catch {
    return null;
  }
}

/** Creates a calculated column, or edits the one whose id it is given. */
export function ColumnDialog({ argument: editedId, onClose }: DialogProps<string | undefined>): ReactNode {
  const words = useStrings(CALCULATED_COLUMNS_STRINGS);
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const gridRef = useGridRef();
  const notifier = useNotifier();
  const i18n = useI18n();
  const { calculatedColumnApi } = useFeature(CalculatedColumnsContext);
  const common = useStrings(COMMON_STRINGS);
  const expressionEditor = useStrings(EXPRESSION_EDITOR_STRINGS);
  const [old] = useState(() => (editedId === undefined ? undefined : store.view.columnsById[editedId]));
  const [label, setLabel] = useState(old?.label ?? '');
  const [expression, setExpression] = useState(old?.expression ?? '');
  const [isPrivate, setPrivate] = useState(!!old && !!ownerOf(store, 'availableColumns', old.id));
  const [chosenType, setChosenType] = useState(
    old && old.dataType !== columnModel.set.checked(old.id)?.type ? old.dataType : undefined,
  );
  const [isValid, setValid] = useState(false);

  const name = label.trim();
  const id = old?.id ?? idFor(name, store);
  const set = useMemo(
    () => new ColumnSet(environmentOf({ store, columnModel }, isPrivate ? store.view.id : undefined)),
    [store, columnModel, isPrivate],
  );
  const tried = useMemo(() => tryColumn(set.environment, id, expression), [set, id, expression]);
  const dataType = chosenType ?? inferType(tried, id, dataSource);
  const isTaken = name !== old?.label && store.view.availableColumns.some((column) => column.label === name);
  const nameError = isTaken ? words.nameTaken : !name && isValid && words.nameNeeded;
  const leavesViews = !!old && !old.isPrivate && isPrivate;
  const [users] = useState(() => (old ? usersOf({ store, columnModel }, 'availableColumns', old.id) : []));
  const stranded = leavesViews ? users.filter(({ viewId }) => viewId !== store.view.id) : [];
  const isRetyped = isValid && users.length > 0 && dataType !== old?.dataType;
  const listOf = (some: ColumnUser[]): string => some.map((user) => describeUser(i18n, user)).join(', ');

  function save(): void {
    const column = { id, expression, dataType, isPrivate, ...(name !== old?.label && { label: name }) };
    if (old) {
      calculatedColumnApi.updateCalculatedColumn(column);
      // A label that the view gave the column would hide the new name.
      const isRelabelled = getView(store.state).columns?.some(
        (reference) => reference.id === id && reference.label,
      );
      if (isRelabelled && name !== old.label)
        store.dispatch(actions.updateColumns({ changes: { [id]: { label: name } } }));
      return;
    }
    calculatedColumnApi.createCalculatedColumn(column);
    if (store.view.pivot) notifier.notify({ message: words.addedToPivot(name) });
    else requestAnimationFrame(() => gridRef.get()?.scrollColumnIntoView(id));
  }
  return (
    <PreviewDialog
      size="large"
      title={old ? words.edit : words.create}
      applyLabel={words.save}
      canApply={!!name && !isTaken && isValid}
      footer={isRetyped && <Notice type="warning">{words.typeChanges(listOf(users))}</Notice>}
      hasDraft={expression !== (old?.expression ?? '') || label !== (old?.label ?? '')}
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
            options={TYPES.map((value) => ({ value, label: expressionEditor.types[value] }))}
            onChange={setChosenType}
          />
        </Field>
        <Field label={words.availableIn}>
          <Select
            value={isPrivate}
            options={[
              { value: false, label: words.allViews },
              { value: true, label: words.thisView },
            ]}
            onChange={setPrivate}
          />
        </Field>
      </div>
      {stranded.length > 0 && <Notice type="warning">{words.usedElsewhere(listOf(stranded))}</Notice>}
      <ExpressionField
        browse
        label={words.expression}
        allow={['row', 'aggregate']}
        columns={set}
        problem={tried.error(id)}
        value={expression}
        onChange={setExpression}
        onValidityChange={setValid}
      />
    </PreviewDialog>
  );
}
