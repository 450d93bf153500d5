import { useMemo, useState, type ReactNode } from 'react';
import { check, ColumnSet } from '../../../../expressions/index.ts';
import { printText } from '../../../../expressions/internal.ts';
import { entryOf } from '../../../../state/index.ts';
import { useShell } from '../../core/context.ts';
import type { DialogProps } from '../../core/feature.ts';
import { ExpressionField } from '../expression-editor/ExpressionField.tsx';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/inputs.tsx';
import { environmentOf, ownerOf } from './definitions.ts';

/** Creates a named query, or edits the one whose name it is given. Expressions hold the name, so that stays. */
export function QueryDialog({ argument: edited, onClose }: DialogProps<string | undefined>): ReactNode {
  const shell = useShell();
  const { calculatedColumns: words, common } = shell.strings;
  const { namedQueries } = shell.view;
  const [typed, setTyped] = useState('');
  const [saved] = useState((edited && entryOf(namedQueries, edited)?.expression) ?? '');
  const [expression, setExpression] = useState(saved);
  const [isValid, setValid] = useState(false);
  const name = edited ?? typed.trim();
  const isTaken = !edited && !!entryOf(namedQueries, name);
  const set = useMemo(
    () => new ColumnSet(environmentOf(shell, edited && ownerOf(shell, 'namedQueries', edited))),
    [shell, edited],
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
      hasDraft={expression !== saved}
      onApply={() => shell.api.calculatedColumnApi.setNamedQuery(name, expression)}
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
