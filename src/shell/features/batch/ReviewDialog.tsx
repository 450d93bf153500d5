import { useEffect, useRef, useState, type ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useNotifier, useProps, useStrings } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Button, EmptyState, Notice } from '../../ui/index.ts';
import { listOffers, RowFormsContext, type OfferProps } from '../row-forms/index.ts';
import type { Batch } from './batch.ts';
import type { Change } from './changes.ts';
import { BatchContext } from './context.ts';
import { SaveButton } from './SaveButton.tsx';
import { BATCH_LAZY_STRINGS } from './lazy-strings.ts';
import { ReviewLine } from './ReviewLine.tsx';

const LINES_AT_ONCE = 200;

/** Lists the old and new values of a batch, conflicts first. */
export function ReviewDialog({ argument: batch, onClose }: DialogProps<Batch>): ReactNode {
  const words = useStrings(BATCH_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const { attempt } = useNotifier();
  const { rowApi } = useFeature(RowFormsContext);
  const canAddRows = listOffers(useProps<OfferProps>()).some(
    (action) => action === 'add' || action === 'clone',
  );
  const revision = useSignal(useFeature(BatchContext).batchSlot.revision);
  const [lineCount, setLineCount] = useState(LINES_AT_ONCE);
  const list = useRef<HTMLDivElement>(null);
  const pressed = useRef<Element>(undefined);
  const conflicts = batch.changes.filter(({ isConflict }) => isConflict);
  const changes = [...conflicts, ...batch.changes.filter(({ isConflict }) => !isConflict)];
  const canKeep = ({ row }: Change): boolean => !row.isGone || canAddRows;

  // A button goes with the change that it settles, and the keyboard must not lose its place.
  useEffect(() => {
    if (!pressed.current || pressed.current.isConnected) return;
    pressed.current = undefined;
    list.current?.focus();
  }, [revision]);

  const renderButton = (label: string, run: () => unknown, subject?: string): ReactNode => (
    <Button
      key={label}
      size="small"
      aria-label={subject && `${label}: ${subject}`}
      onClick={({ currentTarget }) => {
        pressed.current = currentTarget;
        attempt(run);
      }}
    >
      {label}
    </Button>
  );

  function renderActions(change: Change, subject: string): ReactNode[] {
    const { row, isConflict } = change;
    return [
      isConflict && canKeep(change) && renderButton(words.keepMine, () => batch.keepMine([change]), subject),
      row.kind === 'added' && renderButton(common.edit, () => rowApi.showEditForm(row.key), subject),
      renderButton(isConflict ? words.takeTheirs : words.revert, () => batch.revert([change]), subject),
    ];
  }

  const settleAll = conflicts.length > 1 && [
    renderButton(words.keepAllMine, () => batch.keepMine(conflicts.filter(canKeep))),
    renderButton(words.takeAllTheirs, () => batch.revert(conflicts)),
  ];
  const footer = (
    <>
      <Button onClick={onClose}>{common.close}</Button>
      <SaveButton batch={batch} onSaved={onClose} />
    </>
  );
  return (
    <Dialog size="large" title={words.title} footer={footer} onClose={onClose}>
      {batch.failure !== undefined && <Notice type="error">{words.notSaved(batch.failure)}</Notice>}
      {conflicts.length > 0 && (
        <Notice type="warning" action={settleAll}>
          {words.unsettled}
        </Notice>
      )}
      <div
        ref={list}
        className="gs-review"
        role="group"
        aria-label={words.count(batch.count)}
        tabIndex={-1}
        data-autofocus
      >
        {changes.length === 0 && <EmptyState title={words.none} />}
        {changes.length > 0 && (
          <table>
            <thead>
              <tr>
                {[words.row, words.column, words.oldValue, words.newValue].map((label) => (
                  <th key={label} scope="col">
                    {label}
                  </th>
                ))}
                <th scope="col">
                  <span className="gs-unseen">{words.actions}</span>
                </th>
              </tr>
            </thead>
            <tbody>
              {changes.slice(0, lineCount).map((change) => (
                <ReviewLine
                  key={JSON.stringify([toText(change.row.key), change.cell?.field])}
                  change={change}
                  rowName={batch.rows.isProvisional(change.row.key) ? words.newKey : toText(change.row.key)}
                  renderActions={renderActions}
                />
              ))}
            </tbody>
          </table>
        )}
        {changes.length > lineCount &&
          renderButton(words.more(changes.length - lineCount), () => setLineCount(lineCount + LINES_AT_ONCE))}
      </div>
    </Dialog>
  );
}
