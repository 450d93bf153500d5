import { Revision } from '../../../base/index.ts';
import { defineFeature } from '../../core/feature.ts';
import type { Host } from '../../core/services/host.ts';
import { changesFeature } from '../changes/index.ts';
import { editingFeature } from '../editing/index.ts';
import { feedFeature } from '../feed/index.ts';
import { historyFeature } from '../history/index.ts';
import { rowFormsFeature } from '../row-forms/index.ts';
import { selectionFeature } from '../selection/index.ts';
import { styledCellsFeature } from '../styled-cells/index.ts';
import { BatchContext, type BatchSlot } from './context.ts';
import { BatchEffects, BatchTools, useCellMarks, useRowMarks } from './hooks.tsx';
import { BATCH_STRINGS } from './strings.ts';
import type { BatchApis, BatchProps } from './types.ts';

export { BATCH_LAZY_STRINGS } from './lazy-strings.ts';
export { discardKeptBatches } from './kept-batches.ts';
export type { BatchApi, BatchProps } from './types.ts';

/** Changes that wait for Save or Discard. */
export const batchFeature = defineFeature({
  id: 'batch',
  uses: ['store', 'dataSource', 'columnModel', 'notifier', 'i18n', 'access', 'host'],
  requires: [
    changesFeature,
    editingFeature,
    feedFeature,
    historyFeature,
    rowFormsFeature,
    selectionFeature,
    styledCellsFeature,
  ],
  strings: BATCH_STRINGS,
  context: BatchContext,
  create(services) {
    const { changeStore, editChecks, dataSource, i18n } = services;
    const host: Host<BatchProps> = services.host;
    const revision = new Revision();
    const slot: BatchSlot = {
      revision,
      async load() {
        const { Batch } = await import('./batch.ts');
        if (!slot.batch) {
          slot.batch = new Batch({ ...services, revision });
          revision.increment();
        }
        return slot.batch;
      },
    };
    // A batch that has begun goes on until it is saved or discarded, whatever the mode becomes.
    changeStore.holdBack = (changes) =>
      host.props.editMode === 'batch' || slot.batch?.count
        ? changeStore.inTurn(async () => (slot.batch ?? (await slot.load())).stage(changes))
        : undefined;
    editChecks.addLock((data) =>
      slot.batch?.rows.isRemoved(dataSource.keyOf(data)) ? i18n.strings(BATCH_STRINGS).rowRemoved : undefined,
    );
    const api: BatchApis = {
      batchApi: {
        getChanges: () => slot.batch?.getChanges() ?? { updated: [], added: [], removed: [] },
        getCount: () => slot.batch?.count ?? 0,
        save: async () => slot.batch?.save(),
        discard: async () => slot.batch?.discard(),
        subscribe: revision.subscribe,
      },
    };
    return { api, services: { batchSlot: slot } };
  },
  columns: { stage: 'overlay', useTransform: useCellMarks },
  useTableProps: useRowMarks,
  Effects: BatchEffects,
  Tools: BatchTools,
});
