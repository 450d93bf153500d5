import { pace, type Task } from './task.ts';

/**
 * Calls back once input and painting have had their turn. A timer would be clamped, and throttled in a hidden tab.
 * Node gets `setImmediate`, because an open message port would keep the process alive.
 */
export function defer(callback: () => void): void {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  if (setImmediate) {
    setImmediate(callback);
    return;
  }
  if (typeof MessageChannel === 'undefined') {
    // Jest's jsdom has neither.
    setTimeout(callback);
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
}

/** The time that long work may take before it lets the page answer input and paint. */
export class TimeSlice {
  private deadline = performance.now() + pace.slice;

  get isOver(): boolean {
    return performance.now() >= this.deadline;
  }

  /** Lets the page have its turn, then starts the next slice. Rejects if the signal has aborted meanwhile. */
  async next(signal?: AbortSignal): Promise<void> {
    await new Promise<void>(defer);
    signal?.throwIfAborted();
    this.deadline = performance.now() + pace.slice;
  }
}

/** Runs a task in slices, the first of them at once. Rejects, and drops the task, when the signal aborts. */
export async function runSliced<Result>(task: Task<Result>, signal?: AbortSignal): Promise<Result> {
  signal?.throwIfAborted();
  const slice = new TimeSlice();
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    if (slice.isOver) await slice.next(signal);
  }
}
