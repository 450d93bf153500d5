import type { Store, UnknownAction } from '@reduxjs/toolkit';
import { isDeepEqual } from '../../expressions/values/index.ts';
import { mergeStoredStates, type AdaptableState } from '../model/index.ts';
import { getMeta, type ActionMeta } from './meta.ts';
import { rootActions, type RootState } from './root-slice.ts';
import type { Visit } from './visit.ts';

/** Actions of one run join a step while the pauses between them are shorter than this. */
const COALESCE_MS = 1500;

/** One change to the committed state. It can be taken out of a state that has since moved on. */
export interface StateStep {
  undo(): void;
  redo(): void;
  /** False if undoing would change nothing, as after a controlling host has refused the change. */
  canUndo(): boolean;
  /** False if redoing would change nothing. */
  canRedo(): boolean;
}

/** Whoever keeps the undo history. */
export interface StepListener {
  record(step: StateStep): void;
  /** The steps so far belong to another `stateKey`, and must be forgotten. */
  clear(): void;
}

/** The ends of a step, in stored form. */
interface StepEnds<End = AdaptableState> {
  before: End;
  after: End;
  run: ActionMeta['run'];
}

/** Makes `next` a part of the `last` step, if it continues that step's run. Returns whether it did. */
function joinRun<End>(last: StepEnds<End> | undefined, { before, after, run }: StepEnds<End>): boolean {
  const continuesRun = run && last?.run?.key === run.key && run.at - last.run.at < COALESCE_MS;
  if (!continuesRun || last.after !== before) return false;
  last.after = after;
  last.run = run;
  return true;
}

/** Turns changes of the committed state into steps. It keeps only the last one, which later changes may extend. */
export class StepRecorder {
  listener: StepListener | undefined;
  private readonly store: Store<RootState>;
  private last: StepEnds | undefined;
  private lastOfVisit: StepEnds<Visit | undefined> | undefined;

  constructor(store: Store<RootState>) {
    this.store = store;
  }

  /** Takes note of a change that the user or the API made. */
  record(before: AdaptableState, after: AdaptableState, action: UnknownAction): void {
    const ends = { before, after, run: getMeta(action).run };
    if (joinRun(this.last, ends)) return;
    this.last = ends;
    this.listener?.record(this.createStep(ends));
  }

  /** Takes note of a temporary change to a locked view. The step is void once the user has left that view. */
  recordVisit(before: Visit | undefined, after: Visit | undefined, action: UnknownAction): void {
    const ends = { before, after, run: getMeta(action).run };
    if (joinRun(this.lastOfVisit, ends)) return;
    this.lastOfVisit = ends;
    const viewId = (after ?? before)?.viewId;
    const isShown = (visit: Visit | undefined): boolean => {
      const root = this.store.getState();
      return root.committed.view.currentViewId === viewId && isDeepEqual(root.visit, visit);
    };
    const restore = (visit: Visit | undefined): void => {
      this.lastOfVisit = undefined;
      this.store.dispatch(rootActions.restoreVisit(visit));
    };
    this.listener?.record({
      undo: () => restore(ends.before),
      redo: () => restore(ends.after),
      canUndo: () => isShown(ends.after),
      canRedo: () => isShown(ends.before),
    });
  }

  /** A controlling host took `offered` as `taken`, so undoing the step that offered it undoes the host's part too. */
  amend(offered: AdaptableState, taken: AdaptableState): void {
    if (this.last?.after === offered) this.last.after = taken;
  }

  clear(): void {
    this.last = undefined;
    this.lastOfVisit = undefined;
    this.listener?.clear();
  }

  private createStep(ends: StepEnds): StateStep {
    return {
      undo: () => this.restore(ends.after, ends.before),
      redo: () => this.restore(ends.before, ends.after),
      canUndo: () => this.wouldChange(ends.after, ends.before),
      canRedo: () => this.wouldChange(ends.before, ends.after),
    };
  }

  private restore(from: AdaptableState, to: AdaptableState): void {
    this.last = undefined;
    this.store.dispatch(rootActions.restoreStep({ from, to }));
  }

  private wouldChange(from: AdaptableState, to: AdaptableState): boolean {
    const { committed } = this.store.getState();
    return !isDeepEqual(committed, mergeStoredStates(from, committed, to));
  }
}
