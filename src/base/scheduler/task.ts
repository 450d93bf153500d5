/** Work that can pause at each `yield`, or be dropped there without leaving anything half changed. */
export type Task<Result = void> = Generator<void, Result, void>;

/** How long work is cut up. */
export const pace = {
  /** Rows between two looks at the clock. */
  chunk: 1024,
  /** The length of a slice, in milliseconds: half a frame, which leaves the rest for input and painting. */
  slice: 8,
  /** Data of up to this many rows is never sliced. */
  smallData: 5000,
};

/** Runs a task to its end without pausing. */
export function drain<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** A long task that is run a step at a time. It keeps its progress when the task that was driving it is dropped. */
export class ResumableTask {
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

let rowsSinceYield = 0;

/** Counts rows of work, and says when to yield. The count is shared, so many short loops pause as one long loop does. */
export function shouldYield(rows = 1): boolean {
  rowsSinceYield += rows;
  if (rowsSinceYield < pace.chunk) return false;
  rowsSinceYield = 0;
  return true;
}

/**
 * Covers the range from 0 to `count` in chunks, until `run` returns true.
 * Hot loops belong in `run`, because they are slower in the body of a generator.
 */
export function* inChunks(count: number, run: (from: number, to: number) => boolean | void): Task {
  for (let from = 0; from < count;) {
    const to = Math.min(count, from + pace.chunk);
    if (run(from, to)) return;
    if (shouldYield(to - from)) yield;
    from = to;
  }
}
