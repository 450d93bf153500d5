import { BackgroundJob, type BackgroundJobOptions } from '../../../base/index.ts';
import type { CellSelectionSummary, InfiniteTableCellSelectionApi } from '../../../grid/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';

const MIN_PAUSE_MS = 100;

/**
 * Keeps a summary current, with one pass under way at most. A new selection starts again at once. `refresh`, for new rows,
 * lets the pass finish, so that figures appear even while a feed never rests.
 */
export function followSummary(
  selection: InfiniteTableCellSelectionApi<RowData>,
  show: (summary: CellSelectionSummary | undefined) => void,
  after: BackgroundJobOptions['after'],
): { refresh(): void; stop(): void } {
  async function run(signal: AbortSignal): Promise<void> {
    // Rows may be replaced between two slices. That also asks for a refresh, so a failed pass needs no report.
    const summary = await selection.summarize({ signal, withSource: true }).catch(() => undefined);
    if (!signal.aborted) show(summary);
  }

  const job = new BackgroundJob({ run, priority: 'high', minPause: MIN_PAUSE_MS, after });
  const unsubscribe = selection.subscribe(() => {
    job.cancel();
    job.request();
  });
  job.request();
  return {
    refresh: () => job.request(),
    stop() {
      unsubscribe();
      job.cancel();
    },
  };
}
