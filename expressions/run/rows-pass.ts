import type { Steps } from '../functions/definition.ts';
import { errorText } from '../values/index.ts';
import { beginEvaluation } from './evaluation-cache.ts';

/** Stands for one state of the rows. */
export type RowsVersion = object;

/** The state of the rows that some passes follow. */
export class RowsRevision {
  version: RowsVersion = {};
  /** For the length of one step of `computeAhead`, the version that it works towards. */
  ahead: RowsVersion | undefined;
  /** They are held weakly, since an expression that is dropped should take its results with it. */
  private references: WeakRef<RowsPass<unknown>>[] = [];

  add(pass: RowsPass<unknown>): void {
    this.references = this.references.filter((reference) => reference.deref());
    this.references.push(new WeakRef(pass));
  }

  /** Each follows those that it reads. */
  get passes(): RowsPass<unknown>[] {
    return this.references.flatMap((reference) => reference.deref() ?? []);
  }
}

interface Run<Result> {
  version: RowsVersion;
  /** Undefined once the run has ended. */
  steps: Steps<Result> | undefined;
  result?: Result;
  /** It is remembered, or every row would start the pass again. */
  failure?: Error;
}

/** A result that takes a pass over all rows. It is computed once for each version, in steps or else when it is read. */
export class RowsPass<Result> {
  /** Whether the result has been read since it was last computed ahead. */
  isInUse = false;
  /** Whether any run has ended. */
  hasRun = false;
  private readonly revision: RowsRevision;
  private readonly start: () => Steps<Result>;
  private current: Run<Result> | undefined;
  private next: Run<Result> | undefined;

  constructor(revision: RowsRevision, start: () => Steps<Result>) {
    this.revision = revision;
    this.start = start;
    revision.add(this);
  }

  read(): Result {
    const run = this.findRun();
    while (run.steps) this.advance(run);
    this.isInUse = true;
    if (run.failure) throw run.failure;
    return run.result as Result;
  }

  /** Computes the result in steps. It counts as a use, or a stream of refreshes could restart the pass for ever. */
  *prepare(): Steps {
    this.isInUse = true;
    while (this.step()) yield;
  }

  /** Does a little of the work, and returns whether any is left. */
  step(): boolean {
    const run = this.findRun();
    beginEvaluation();
    this.advance(run);
    beginEvaluation();
    return run.steps !== undefined;
  }

  private findRun(): Run<Result> {
    const { ahead, version } = this.revision;
    if (ahead) {
      if (this.next?.version !== ahead) this.next = { version: ahead, steps: this.start() };
      return this.next;
    }
    if (this.current?.version !== version) {
      this.current = this.next?.version === version ? this.next : { version, steps: this.start() };
      this.next = undefined;
    }
    return this.current;
  }

  private advance(run: Run<Result>): void {
    try {
      const step = run.steps?.next();
      if (!step?.done) return;
      run.result = step.value;
    } catch (error) {
      run.failure = new Error(errorText(error), { cause: error });
    }
    run.steps = undefined;
    this.hasRun = true;
  }
}

/**
 * Computes the passes that are in use for a version that the revisions have yet to take. Between two steps, readers
 * still get the results of the present version.
 */
export function* computeAhead(revisions: readonly RowsRevision[], version: RowsVersion): Steps {
  const passes = revisions.flatMap((revision) => revision.passes).filter((pass) => pass.isInUse);
  for (const pass of passes) {
    pass.isInUse = false;
    for (;;) {
      for (const revision of revisions) revision.ahead = version;
      const hasMore = pass.step();
      for (const revision of revisions) revision.ahead = undefined;
      if (!hasMore) break;
      yield;
    }
  }
}
