import type { Revision } from '../../../base/index.ts';
import { createFeatureContext } from '../../core/feature-context.tsx';
import type { Batch } from './batch.ts';
import type { BatchApis } from './types.ts';

/** The batch's code loads on first use. */
export interface BatchSlot {
  /** Goes up after each change of the batch, and when it has loaded. */
  revision: Revision;
  batch?: Batch;
  load(): Promise<Batch>;
}

export const BatchContext = createFeatureContext<BatchApis & { batchSlot: BatchSlot }>('batch');
