import { defer, type Task } from '../../base/index.ts';

/** What a work loop asks of its owner. */
export interface WorkOwner {
  /** Returns the most urgent piece of work, or undefined if none is left. */
  nextTask(): Task | undefined;
  /** Called with what a task threw. The task has been dropped. */
  onError(error: unknown): void;
  /** Called in a task of its own after `schedule`. It is expected to call `run` for one slice. */
  onTurn(): void;
}

/** Runs the tasks of one owner, one after another, and keeps the task in hand between two slices. */
export class WorkLoop {
  private readonly owner: WorkOwner;
  private task: Task | undefined;
  /** A task is on the call stack, so whoever calls now is a host callback inside that task. */
  private isInsideTask = false;
  private isStarted = false;
  private isScheduled = false;
  private readonly idleCallbacks: (() => void)[] = [];

  constructor(owner: WorkOwner) {
    this.owner = owner;
  }

  /** Works until `isEnough` returns true or nothing is left. Does nothing when called from inside a task. */
  run(isEnough: () => boolean): 'idle' | 'paused' {
    if (this.isInsideTask) return 'paused';
    this.isInsideTask = true;
    try {
      do {
        this.task ??= this.owner.nextTask();
        if (!this.task) return 'idle';
        if (this.task.next().done) this.task = undefined;
      } while (!isEnough());
    } catch (error) {
      this.task = undefined;
      this.owner.onError(error);
    } finally {
      this.isInsideTask = false;
    }
    return 'paused';
  }

  /** Runs one background slice, and schedules another if work is left. */
  runInBackground(isEnough: () => boolean): void {
    if (this.run(isEnough) === 'paused') this.schedule();
    else for (const callback of this.idleCallbacks.splice(0)) callback();
  }

  get isReentered(): boolean {
    return this.isInsideTask;
  }

  /** Drops the task in hand. Returns false when called from inside that task, which cannot be dropped. */
  dropTask(): boolean {
    if (this.isInsideTask) return false;
    this.task = undefined;
    return true;
  }

  /** Asks for a turn. A loop gets none unless it is started or somebody waits for it. */
  schedule(): void {
    if (this.isScheduled || !this.isWanted) return;
    this.isScheduled = true;
    defer(() => {
      this.isScheduled = false;
      if (this.isWanted) this.owner.onTurn();
    });
  }

  whenIdle(): Promise<void> {
    return new Promise((resolve) => {
      this.idleCallbacks.push(resolve);
      this.schedule();
    });
  }

  start(): void {
    this.isStarted = true;
    this.schedule();
  }

  stop(): void {
    this.isStarted = false;
  }

  private get isWanted(): boolean {
    return this.isStarted || this.idleCallbacks.length > 0;
  }
}
