import { useEffect, useRef, useState, type ReactNode } from 'react';
import { errorText, isDeepEqual, toText } from '../../../../expressions/values/index.ts';
import { confirmDiscard } from '../../core/dialogs/confirm-discard.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Button, Field, Notice } from '../../ui/index.ts';
import { withFields } from '../changes/index.ts';
import type { loadColumnField } from '../editing/index.ts';
import { RowFormsContext } from './context.ts';
import { listFormColumns, type FormColumn } from './fields.ts';
import { readDrafts, saveEditedRow, saveNewRow, type Drafts, type Refusals } from './save-form.ts';
import { ROW_FORMS_LAZY_STRINGS } from './lazy-strings.ts';
import type { FormRequest } from './types.ts';

interface RowFormProps extends DialogProps<FormRequest> {
  /** It is loaded with the form, so that the first field can take the focus. */
  ColumnField: Awaited<ReturnType<typeof loadColumnField>>;
}

/** With more fields than this, the form has two columns. */
const FIELDS_IN_ONE_COLUMN = 4;

/** The form that adds, clones or edits a row. It stays open, with all that was typed, until the row has been stored. */
export function RowForm({ argument: { action, data }, onClose, ColumnField }: RowFormProps): ReactNode {
  const words = useStrings(ROW_FORMS_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const { rowServices: services } = useFeature(RowFormsContext);
  const { editChecks, dataSource, dialogs, store, host } = services;
  const isNew = action !== 'edit';
  const [initialDrafts] = useState((): Drafts => {
    const columns = listFormColumns(store.view).filter(
      ({ field }) => isNew || field !== dataSource.primaryKey,
    );
    return new Map(columns.map((column) => [column, editChecks.toDraft(column, data)]));
  });
  const [drafts, setDrafts] = useState(initialDrafts);
  // The row with the fields that have been checked so far, for options that depend on other fields.
  const [formRow, setFormRow] = useState(data);
  const [refusals, setRefusals] = useState<Refusals>(new Map());
  const [failure, setFailure] = useState<string>();
  const [isSaving, setSaving] = useState(false);
  const [refusedCount, setRefusedCount] = useState(0);
  const fields = useRef<HTMLDivElement>(null);
  const failureNotice = useRef<HTMLDivElement>(null);
  const latestDrafts = useRef(drafts);
  const checkedDrafts = useRef(drafts);

  useEffect(() => {
    latestDrafts.current = drafts;
  }, [drafts]);
  useEffect(() => {
    fields.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [refusedCount]);
  useEffect(() => {
    failureNotice.current?.scrollIntoView?.({ block: 'nearest' });
  }, [failure]);

  const whyLocked = (column: FormColumn) => editChecks.whyLocked(column, data, { isNew });
  const isTouched = (column: FormColumn): boolean =>
    !isDeepEqual(drafts.get(column), initialDrafts.get(column));
  // An edit sends only what the user changed, so that it does not undo what a feed has brought meanwhile.
  const submitted: Drafts = new Map(
    [...drafts].filter(([column]) => (isNew ? !whyLocked(column) : isTouched(column))),
  );

  function setRefusal({ id }: FormColumn, reason: string | undefined): void {
    setRefusals((previous) => {
      const next = new Map(previous);
      if (reason === undefined) next.delete(id);
      else next.set(id, reason);
      return next;
    });
  }

  function change(column: FormColumn, given: unknown): void {
    setDrafts((previous) => new Map(previous).set(column, given));
    setRefusal(column, undefined);
  }

  async function checkField(column: FormColumn): Promise<void> {
    if (drafts === checkedDrafts.current) return;
    checkedDrafts.current = drafts;
    const touched = new Map([...drafts].filter(([other]) => isTouched(other)));
    const checked = await readDrafts(services, data, touched, isNew);
    setFormRow(withFields(data, checked.entries));
    // A slow answer is about values that the user may have changed since.
    if (latestDrafts.current === drafts && isTouched(column))
      setRefusal(column, checked.refusals.get(column.id));
  }

  /** The user may close the form while it is being saved. */
  function reportIfClosed(reason: string): void {
    if (!fields.current) services.notifier.reportError(reason);
  }

  async function submit(): Promise<void> {
    if (isSaving) return;
    setSaving(true);
    setFailure(undefined);
    try {
      const refused = await (isNew ? saveNewRow : saveEditedRow)(services, data, submitted);
      setRefusals(refused);
      const [reason] = refused.values();
      if (reason !== undefined) {
        setRefusedCount(refusedCount + 1);
        reportIfClosed(reason);
      } else if (fields.current) {
        onClose();
      }
    } catch (error) {
      setFailure(errorText(error));
      reportIfClosed(errorText(error));
    } finally {
      setSaving(false);
    }
  }

  async function askAndClose(): Promise<void> {
    const hasWork = [...drafts.keys()].some(isTouched);
    if (!hasWork || (await confirmDiscard(dialogs, common))) onClose();
  }

  const title = isNew ? words[action] : words.editTitle(toText(dataSource.keyOf(data)));
  const editLabel = host.props.editMode === 'batch' ? common.apply : words.submitEdit;
  const submitLabel = isNew ? words.submitNew : editLabel;
  const isWide = drafts.size > FIELDS_IN_ONE_COLUMN;
  const footer = (
    <>
      <Button onClick={askAndClose}>{common.cancel}</Button>
      <Button type="submit" variant="contained" aria-disabled={isSaving || undefined}>
        {isSaving ? words.saving : submitLabel}
      </Button>
    </>
  );
  return (
    <Dialog
      size={isWide ? 'medium' : 'small'}
      title={title}
      footer={footer}
      onSubmit={submit}
      onClose={askAndClose}
    >
      {drafts.size === 0 && <Notice>{words.noFields}</Notice>}
      <div ref={fields} className="gs-row-form" data-wide={isWide || undefined}>
        {[...drafts].map(([column, given]) => {
          const lock = whyLocked(column);
          const hint = lock ?? (column.field === dataSource.primaryKey ? words.keyHint : undefined);
          return (
            <Field
              key={column.id}
              className={column.multiline ? 'gs-row-form-long' : undefined}
              label={column.label}
              hint={hint}
              error={refusals.get(column.id)}
            >
              <ColumnField
                column={column}
                data={formRow}
                value={given}
                disabled={lock !== undefined}
                onChange={(value) => !isSaving && change(column, value)}
                onBlur={() => services.notifier.attempt(() => checkField(column))}
              />
            </Field>
          );
        })}
      </div>
      {failure !== undefined && (
        <div ref={failureNotice}>
          <Notice type="error">{words.notSaved(failure)}</Notice>
        </div>
      )}
    </Dialog>
  );
}
