import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useDialogs, useNotifier, useStrings } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import { defineDialog } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button } from '../../ui/index.ts';
import type { Batch } from './batch.ts';
import { BatchContext } from './context.ts';
import { SaveButton } from './SaveButton.tsx';
import { BATCH_LAZY_STRINGS } from './lazy-strings.ts';

const reviewDialog = defineDialog(
  'batchReview',
  async () => (await import('./ReviewDialog.tsx')).ReviewDialog,
);

/** The count of the changes that wait. Its buttons keep the focus when they are disabled. */
export function BatchBar({ batch }: { batch: Batch }): ReactNode {
  const words = useStrings(BATCH_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const dialogs = useDialogs();
  const { attempt, notify } = useNotifier();
  const canSave = useCan('data_edit');
  useSignal(useFeature(BatchContext).batchSlot.revision);
  const { count, failure, isSaving } = batch;
  const conflictCount = batch.changes.filter(({ isConflict }) => isConflict).length;
  const canDiscard = count > 0 && !isSaving;
  const review = (): void => dialogs.open(reviewDialog, batch);

  async function discard(): Promise<void> {
    await batch.discard();
    if (canSave) notify({ message: words.discarded });
  }

  return (
    <div role="group" aria-label={words.title} className="gs-batch-bar">
      {failure !== undefined && (
        <span role="alert" className="gs-batch-problem">
          {words.notSaved(failure)}
        </span>
      )}
      <span role="status" className="gs-inline">
        <span className={count > 0 ? 'gs-batch-count' : 'gs-muted'}>
          {count > 0 ? words.count(count) : words.none}
        </span>
        {conflictCount > 0 && (
          <span className="gs-inline gs-batch-problem">
            <TriangleAlert /> {words.conflicts(conflictCount)}
          </span>
        )}
      </span>
      <Button size="small" aria-disabled={count === 0 || undefined} onClick={() => count > 0 && review()}>
        {words.review}
      </Button>
      <Button
        size="small"
        aria-disabled={!canDiscard || undefined}
        onClick={() => canDiscard && attempt(discard)}
      >
        {common.discard}
      </Button>
      <SaveButton batch={batch} size="small" onConflict={review} />
    </div>
  );
}
