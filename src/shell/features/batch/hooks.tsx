import { useEffect, useMemo, type ReactNode } from 'react';
import { useDataSourceState } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import type { ColumnTransform } from '../../core/feature.ts';
import { useCan, useI18n, useIsLazy, useNotifier, useProps, useView } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { onDemand, useBeforePaint } from '../../ui/index.ts';
import { LoadWatcher } from '../changes/index.ts';
import type { Batch } from './batch.ts';
import { BatchContext } from './context.ts';
import { listKept, ownerOf } from './kept-batches.ts';
import type { BatchProps } from './types.ts';

const BatchBar = onDemand(async () => (await import('./BatchBar.tsx')).BatchBar);

/** Returns the batch once it has loaded, and renders the component again when it changes. */
function useBatch(): Batch | undefined {
  const { batchSlot } = useFeature(BatchContext);
  useSignal(batchSlot.revision);
  return batchSlot.batch;
}

function useIsBatchMode(): boolean {
  const { editMode } = useProps<BatchProps>();
  return useCan('data_edit') && editMode === 'batch';
}

export function useCellMarks(): ColumnTransform | undefined {
  const marks = useBatch()?.marks;
  const view = useView();
  const i18n = useI18n();
  return useMemo(() => marks?.createTransform(view, i18n), [marks, view, i18n]);
}

export function useRowMarks(props: TableProps): TableProps {
  return useBatch()?.marks?.addToTable(props) ?? props;
}

export function BatchTools(): ReactNode {
  const batch = useBatch();
  const isShown = useIsBatchMode() || !!batch?.count;
  // The box keeps the strip's height while the bar loads.
  return isShown && <div className="gs-batch-tools">{batch && <BatchBar batch={batch} />}</div>;
}

/** Keeps the batch when the shell unmounts, and takes over one that was kept as soon as the rows have come. */
function useKeptBatch(batch: Batch | undefined): void {
  const { batchSlot } = useFeature(BatchContext);
  const { attempt } = useNotifier();
  const owner = ownerOf(useProps());
  const isLoading = useDataSourceState((state) => state.loading);
  useBeforePaint(() => batch?.mount(), [batch]);
  useEffect(() => {
    if (isLoading || listKept(owner).length === 0) return;
    attempt(batch ? () => batch.resume() : batchSlot.load);
  }, [owner, isLoading, batch, batchSlot, attempt]);
}

/** Loads the batch ahead of the first edit, and has the browser ask before it leaves one behind. */
export function BatchEffects(): ReactNode {
  const { batchSlot } = useFeature(BatchContext);
  const { attempt } = useNotifier();
  const batch = useBatch();
  const isBatchMode = useIsBatchMode();
  const isLazy = useIsLazy();
  const hasChanges = !!batch?.count;
  useKeptBatch(batch);
  useEffect(() => {
    if (isBatchMode) attempt(batchSlot.load);
  }, [isBatchMode, batchSlot, attempt]);
  useEffect(() => {
    if (!hasChanges) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [hasChanges]);
  return batch && hasChanges && isLazy && <LoadWatcher onChange={batch.followAllRows} />;
}
