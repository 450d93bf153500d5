import { useMemo, useState, type ReactNode } from 'react';
import { check, ColumnSet } from '../../../../expressions/index.ts';
import { printText } from '../../../../expressions/internal.ts';
import { getOwn } from '../../../../expressions/values/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useShellStore, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/inputs.tsx';
import { ExpressionField } from '../expression-editor/index.ts';
import { CalculatedColumnsContext } from './context.ts';
import { environmentOf, ownerOf } from './definitions.ts';
import { CALCULATED_COLUMNS_STRINGS } from './strings.ts';

/** Creates a named query, or edits the one whose name it is given. Expressions hold the name, so that stays. */
export function QueryDialog({ argument: edited, onClose }: DialogProps<string | undefined>): ReactNode {
  const words = useStrings(CALCULATED_COLUMNS_STRINGS);
  const store = useShellStore();
  const columnModel = useColumnModel();
  const { calculatedColumnApi } = useFeature(CalculatedColumnsContext);
  const common = useStrings(COMMON_STRINGS);
  const { namedQueries } = store.view;
  const [typed, setTyped] = useState('');
  const [saved] = useState((edited && getOwn(namedQueries, edited)?.expression) ?? '');
  const [expression, setExpression] = useState(saved);
  const [isValid, setValid] = useState(false);
  const name = edited ?? typed.trim();
  const isTaken = !edited && !!getOwn(namedQueries, name);
  const set = useMemo(
    () =>
      new ColumnSet(environmentOf({ store, columnModel }, edited && ownerOf(store, 'namedQueries', edited))),
    [store, columnModel, edited],
  );
  const problem = useMemo(
    () =>
      check(expression, { ...set.environment, queries: { ...set.environment.queries, [name]: expression } })
        .error,
    [set, name, expression],
  );
  return (
    <PreviewDialog
      size="large"
      title={edited ? words.editQuery : words.createQuery}
      applyLabel={words.save}
      canApply={!!name && !isTaken && isValid}
      hasDraft={expression !== saved || typed !== ''}
      onApply={() => calculatedColumnApi.setNamedQuery(name, expression)}
      onClose={onClose}
    >
      <div className="gs-column-form">
        <Field
          label={common.name}
          hint={name && words.writtenAs(`QUERY(${printText(name)})`)}
          error={isTaken ? words.nameTaken : !name && isValid && words.nameNeeded}
        >
          <TextInput
            value={edited ?? typed}
            disabled={!!edited}
            title={edited && words.nameIsFixed}
            onChange={setTyped}
          />
        </Field>
      </div>
      <ExpressionField
        browse
        autoFocus={!!edited}
        label={words.expression}
        columns={set}
        problem={problem}
        value={expression}
        onChange={setExpression}
        onValidityChange={setValid}
      />
    </PreviewDialog>
  );
}
