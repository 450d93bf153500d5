/** Work that can pause at each `yield`, or be dropped there without leaving anything half changed. */
export type Task<Result = void> = Generator<void, Result, void>;

/** How work is cut up. */
export const pace = {
  /** Rows between two looks at the clock. */
  chunk: 1024,
  /** The length of a slice, in milliseconds. */
  slice: 8,
  /** Data of up to this many rows is never sliced. */
  smallData: 5000,
};

/** Runs a task to its end. */
export function drain<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** A long task that other work may come between: it is run a step at a time, and keeps its progress. */
export class Errand {
  done = false;
  private readonly task: Task;

  constructor(task: Task) {
    this.task = task;
  }

  *step(): Task {
    this.done = this.task.next().done === true;
    yield;
  }

  finish(): void {
    drain(this.task);
    this.done = true;
  }
}

let sincePause = 0;

/** Counts rows of work, and says when to yield. The count is shared, so that many short loops pause as one long loop does. */
export function due(rows = 1): boolean {
  sincePause += rows;
  if (sincePause < pace.chunk) return false;
  sincePause = 0;
  return true;
}

/** Covers 0 to `count`, until `run` returns true. Hot loops go in `run`: they are slower in the body of a generator. */
export function* inChunks(count: number, run: (from: number, to: number) => boolean | void): Task {
  for (let from = 0; from < count;) {
    const to = Math.min(count, from + pace.chunk);
    if (run(from, to)) return;
    if (due(to - from)) yield;
    from = to;
  }
}

/** Calls back once input and painting have had their turn. Timers would be clamped, and a port keeps Node alive. */
export function defer(callback: () => void): void {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  if (setImmediate) return void setImmediate(callback);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
}
