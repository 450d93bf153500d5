import { useMemo, useState, type ReactNode } from 'react';
import { ColumnSet } from '../../../../expressions/index.ts';
import { printText } from '../../../../expressions/internal.ts';
import { getOwn } from '../../../../expressions/values/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useShellStore, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Field } from '../../ui/Field.tsx';
import { Notice } from '../../ui/index.ts';
import { TextInput } from '../../ui/TextInput.tsx';
import { ExpressionField } from '../expression-editor/index.ts';
import { CalculatedColumnsContext } from './context.ts';
import { findQueryError, getEnvironment, getOwnerViewId } from './definitions.ts';
import { findLeak } from './export-leaks.ts';
import { CALCULATED_COLUMNS_LAZY_STRINGS } from './lazy-strings.ts';

/** Creates a named query, or edits the one whose name it is given. A name cannot change, because expressions hold it. */
export function QueryDialog({ argument: editedName, onClose }: DialogProps<string | undefined>): ReactNode {
  const words = useStrings(CALCULATED_COLUMNS_LAZY_STRINGS);
  const store = useShellStore();
  const columnModel = useColumnModel();
  const { calculatedColumnApi } = useFeature(CalculatedColumnsContext);
  const common = useStrings(COMMON_STRINGS);
  const { namedQueries } = store.view;
  const [typedName, setTypedName] = useState('');
  const [savedExpression] = useState((editedName && getOwn(namedQueries, editedName)?.expression) ?? '');
  const [expression, setExpression] = useState(savedExpression);
  const [isValid, setValid] = useState(false);

  const name = editedName ?? typedName.trim();
  const isNameTaken = !editedName && !!getOwn(namedQueries, name);
  const isNameMissing = !name && isValid;
  const usableColumns = useMemo(() => {
    const viewId = editedName && getOwnerViewId(store, 'namedQueries', editedName);
    return new ColumnSet(getEnvironment({ store, columnModel }, viewId));
  }, [store, columnModel, editedName]);
  const problem = useMemo(
    () => findQueryError(usableColumns.environment, name, expression),
    [usableColumns, name, expression],
  );
  const leak = isValid && findLeak(store, { kind: 'namedQueries', id: name, expression });

  return (
    <PreviewDialog
      size="large"
      title={editedName ? words.editQuery : words.createQuery}
      applyLabel={words.save}
      canApply={!!name && !isNameTaken && isValid && !leak}
      footer={leak && <Notice type="error">{words.wouldExport(leak.column.label, leak.locked.label)}</Notice>}
      hasDraft={expression !== savedExpression || typedName !== ''}
      onApply={() => calculatedColumnApi.setNamedQuery(name, expression)}
      onClose={onClose}
    >
      <div className="gs-column-form">
        <Field
          label={common.name}
          hint={name && words.writtenAs(`QUERY(${printText(name)})`)}
          error={isNameTaken ? words.nameTaken : isNameMissing && words.nameNeeded}
        >
          <TextInput
            value={editedName ?? typedName}
            disabled={!!editedName}
            title={editedName && words.nameIsFixed}
            onChange={setTypedName}
          />
        </Field>
      </div>
      <ExpressionField
        browse
        autoFocus={!!editedName}
        label={words.expression}
        columns={usableColumns}
        problem={problem}
        value={expression}
        onChange={setExpression}
        onValidityChange={setValid}
      />
    </PreviewDialog>
  );
}
