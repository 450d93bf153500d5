/**
 * The part of the page's time that background jobs may take, by priority. The jobs of one priority that are busy at the
 * same time divide it, so adding a job, or a second grid, does not add to the load of a page whose rows never rest.
 */
const BUDGET = {
  /** Results that the user reads as figures, such as totals. */
  high: 0.2,
  /** Results that may lag for longer, such as the bounds of a colour scale. */
  low: 0.05,
};

const MAX_PAUSE_MS = 5000;

export type JobPriority = keyof typeof BUDGET;

export interface BackgroundJobOptions {
  /** Brings a result up to date. It handles its own errors. The signal aborts when the job is cancelled. */
  run(signal: AbortSignal): void | Promise<void>;
  priority: JobPriority;
  /** The least time between two runs, in milliseconds. */
  minPause: number;
  /** The jobs whose results this one reads. Each run waits until they have caught up. */
  after?: readonly Pick<BackgroundJob, 'catchUp'>[];
}

/** The jobs that are waiting or running. */
const busyJobs = new Set<BackgroundJob>();

/**
 * Keeps a result current while its input keeps changing. The first request runs in the next task. Each run is followed
 * by a pause that grows with what the run cost, and all the requests made during that time share one further run.
 */
export class BackgroundJob {
  private readonly options: BackgroundJobOptions;
  private isRequested = false;
  private timer?: ReturnType<typeof setTimeout>;
  private running?: AbortController;
  /** Resolves when the run that is under way has ended. */
  private ending?: Promise<void>;
  private pausedUntil = 0;

  constructor(options: BackgroundJobOptions) {
    this.options = options;
  }

  /** Asks for a run, as soon as the budget allows. A run that is under way finishes first. */
  request(): void {
    this.isRequested = true;
    if (this.running || this.timer !== undefined) return;
    busyJobs.add(this);
    const delay = Math.max(0, this.pausedUntil - performance.now());
    this.timer = setTimeout(() => this.flush(), delay);
  }

  /** Starts a requested run now, for a reader that cannot wait. Does nothing if none was requested. */
  flush(): void {
    if (!this.isRequested || this.running) return;
    this.clearTimer();
    this.isRequested = false;
    const running = new AbortController();
    this.running = running;
    let start = performance.now();
    let result: void | Promise<void> = undefined;
    const run = (): void | Promise<void> => {
      start = performance.now();
      return running.signal.aborted ? undefined : this.options.run(running.signal);
    };
    try {
      const waits = (this.options.after ?? []).flatMap((job) => job.catchUp() ?? []);
      result = waits.length > 0 ? Promise.all(waits).then(run) : run();
    } finally {
      if (result) this.ending = result.finally(() => this.finish(running, start));
      else this.finish(running, start);
    }
  }

  /** Serves the requests that have been made so far, with no pause. Returns a promise if that is not done at once. */
  catchUp(): Promise<void> | undefined {
    const start = (): Promise<void> | undefined => {
      this.flush();
      return this.ending;
    };
    return this.ending && this.isRequested ? this.ending.then(start) : start();
  }

  /** Drops the request, aborts the run that is under way, and ends the pause. */
  cancel(): void {
    this.clearTimer();
    this.running?.abort();
    this.running = undefined;
    this.ending = undefined;
    this.isRequested = false;
    this.pausedUntil = 0;
    busyJobs.delete(this);
  }

  private finish(running: AbortController, start: number): void {
    if (running !== this.running) return;
    const end = performance.now();
    this.pausedUntil = end + this.pauseAfter(end - start);
    this.running = undefined;
    this.ending = undefined;
    busyJobs.delete(this);
    if (this.isRequested) this.request();
  }

  private pauseAfter(cost: number): number {
    const { priority, minPause } = this.options;
    const rivals = [...busyJobs].filter((job) => job !== this && job.options.priority === priority);
    const share = BUDGET[priority] / (rivals.length + 1);
    const pause = cost / share - cost;
    return Math.max(minPause, Math.min(pause, MAX_PAUSE_MS));
  }

  private clearTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
