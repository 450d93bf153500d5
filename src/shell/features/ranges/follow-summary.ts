import type { CellSelectionSummary, InfiniteTableCellSelectionApi } from '../../../grid/index.ts';

const MIN_PAUSE_MS = 100;
/** The pause after a pass, as a multiple of its length: a feed keeps the summary busy a fifth of the time at most. */
const PAUSE_FACTOR = 4;

/**
 * Keeps a summary current, with one pass under way at most. A new selection starts again at once. `refresh`, for new rows,
 * lets the pass finish, so that figures appear even while a feed never rests.
 */
export function followSummary(
  selection: InfiniteTableCellSelectionApi<any>,
  show: (summary: CellSelectionSummary | undefined) => void,
): { refresh(): void; stop(): void } {
  let pass: AbortController | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let isStale = false;

  function cancel(): void {
    pass?.abort();
    clearTimeout(pause);
    pass = undefined;
  }

  async function run(): Promise<void> {
    cancel();
    isStale = false;
    const { signal } = (pass = new AbortController());
    const start = performance.now();
    // Rows may be replaced between two slices. That also asks for a refresh, so a failed pass needs no report.
    const summary = await selection.summarize({ signal }).catch(() => undefined);
    if (signal.aborted) return;
    show(summary);
    pause = setTimeout(
      () => (isStale ? void run() : cancel()),
      Math.max(MIN_PAUSE_MS, PAUSE_FACTOR * (performance.now() - start)),
    );
  }

  const unsubscribe = selection.subscribe(() => void run());
  void run();
  return {
    refresh() {
      if (pass) isStale = true;
      else void run();
    },
    stop() {
      unsubscribe();
      cancel();
    },
  };
}
