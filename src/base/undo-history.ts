import { Emitter } from './emitter.ts';

/** Back through the history, or forward again. */
export type UndoDirection = 'undo' | 'redo';

/** Names the steps of one owner, such as the edits of one grid. */
export type UndoKind = string | symbol;

/** What a step that may succeed only in part reports. */
export interface UndoOutcome {
  /** The part that succeeded, which can be taken the other way. */
  done?: UndoStep;
  /** The part that failed, and stays where the step was so that it can be tried again. */
  remaining?: UndoStep;
  /** What `undo` or `redo` of the history resolves to. */
  result?: unknown;
}

/** One change, which knows how to take itself back and how to happen again. */
export interface UndoStep {
  /** Steps of one kind share the limits, and can be undone apart from the others. */
  kind: UndoKind;
  /** How much memory the step holds, such as its number of cells. @default 1 */
  weight?: number;
  /** Takes the change back. Without an outcome, the whole step counts as done. */
  undo(): void | PromiseLike<UndoOutcome | void>;
  /** Makes the change again. */
  redo(): void | PromiseLike<UndoOutcome | void>;
  /** Return false when undoing would do nothing. The step is then passed over. @default always true */
  canUndo?(): boolean;
  /** Return false when redoing would do nothing. @default always true */
  canRedo?(): boolean;
}

/** A change to a history. */
export interface UndoEvent {
  /** What happened. */
  type: 'record' | 'clear' | UndoDirection;
  /** The kind of the steps that it happened to. */
  kind: UndoKind;
}

/** The limits for each kind. The oldest steps give way. */
const MAX_STEPS = 100;
const MAX_WEIGHT = 1_000_000;

function isPossible(step: UndoStep, direction: UndoDirection): boolean {
  return (direction === 'undo' ? step.canUndo?.() : step.canRedo?.()) ?? true;
}

/**
 * The steps that can be undone and redone, in the order in which they were made. Each method that takes a `kind` walks
 * the steps of that kind alone, and without one walks them all.
 */
export class UndoHistory {
  private readonly events = new Emitter<[UndoEvent]>();
  private readonly steps: Record<UndoDirection, UndoStep[]> = { undo: [], redo: [] };
  /** The asynchronous work that is under way, by kind. These promises never reject. */
  private readonly running = new Map<UndoKind, Promise<void>>();

  /** Listens to changes of the history. Returns an unsubscribe function. */
  readonly subscribe = this.events.subscribe;

  /** Adds a step that has just been made. The undone steps of its kind can then no longer be redone. */
  record(step: UndoStep): void {
    const { kind } = step;
    this.steps.redo = this.steps.redo.filter((other) => other.kind !== kind);
    this.steps.undo.push(step);
    this.trim(kind);
    this.events.emit({ type: 'record', kind });
  }

  /** Forgets the steps of a kind. */
  clear(kind: UndoKind): void {
    this.steps.undo = this.steps.undo.filter((step) => step.kind !== kind);
    this.steps.redo = this.steps.redo.filter((step) => step.kind !== kind);
    this.events.emit({ type: 'clear', kind });
  }

  /** True if there is a step to undo. */
  canUndo(kind?: UndoKind): boolean {
    return this.findLast('undo', kind) >= 0;
  }

  /** True if there is a step to redo. */
  canRedo(kind?: UndoKind): boolean {
    return this.findLast('redo', kind) >= 0;
  }

  /** Takes back the last step: at once, unless it must wait for work under way. */
  undo(kind?: UndoKind): Promise<unknown> {
    return this.whenIdle(kind, () => this.travel('undo', kind));
  }

  /** Makes the step that was last undone again. */
  redo(kind?: UndoKind): Promise<unknown> {
    return this.whenIdle(kind, () => this.travel('redo', kind));
  }

  /** Runs work that will record a step, after the earlier work of its kind. An undo asked for meanwhile waits for it. */
  enqueue<Result>(kind: UndoKind, work: () => Promise<Result>): Promise<Result> {
    return this.whenIdle(kind, () => this.track(kind, Promise.resolve().then(work)));
  }

  private async whenIdle<Result>(
    kind: UndoKind | undefined,
    run: () => Result | Promise<Result>,
  ): Promise<Result> {
    const getBlocker = (): Promise<void> | undefined =>
      kind === undefined ? this.running.values().next().value : this.running.get(kind);
    for (let blocker = getBlocker(); blocker; blocker = getBlocker()) await blocker;
    return run();
  }

  private track<Result>(kind: UndoKind, work: Promise<Result>): Promise<Result> {
    const finish = (): void => {
      this.running.delete(kind);
    };
    this.running.set(kind, work.then(finish, finish));
    return work;
  }

  private findLast(direction: UndoDirection, kind: UndoKind | undefined): number {
    return this.steps[direction].findLastIndex(
      (step) => (kind === undefined || step.kind === kind) && isPossible(step, direction),
    );
  }

  /** Removes the last step that is possible, and the steps that were passed over on the way to it. */
  private take(direction: UndoDirection, kind: UndoKind | undefined): UndoStep | undefined {
    const index = this.findLast(direction, kind);
    const steps = this.steps[direction];
    if (index < 0) return undefined;
    const { kind: takenKind } = steps[index];
    this.steps[direction] = steps.filter((step, position) => position < index || step.kind !== takenKind);
    return steps[index];
  }

  private travel(direction: UndoDirection, kind: UndoKind | undefined): unknown {
    const step = this.take(direction, kind);
    if (!step) return undefined;
    const finish = (outcome: UndoOutcome | void): unknown => {
      const { done, remaining, result }: UndoOutcome = outcome ?? { done: step };
      if (remaining) this.steps[direction].push(remaining);
      if (done) this.steps[direction === 'undo' ? 'redo' : 'undo'].push(done);
      this.events.emit({ type: direction, kind: step.kind });
      return result;
    };
    const fail = (error: unknown): never => {
      finish({ remaining: step });
      throw error;
    };

    let pending: ReturnType<UndoStep['undo']>;
    try {
      pending = step[direction]();
    } catch (error) {
      return fail(error);
    }
    return pending ? this.track(step.kind, Promise.resolve(pending).then(finish, fail)) : finish();
  }

  private trim(kind: UndoKind): void {
    const kept = new Set<UndoStep>();
    let weight = 0;
    for (const step of this.steps.undo.filter((other) => other.kind === kind).reverse()) {
      weight += step.weight ?? 1;
      if (kept.size === MAX_STEPS || weight > MAX_WEIGHT) break;
      kept.add(step);
    }
    this.steps.undo = this.steps.undo.filter((step) => step.kind !== kind || kept.has(step));
  }
}
