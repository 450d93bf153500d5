import { createAction, type Action, type UnknownAction } from '@reduxjs/toolkit';
import { applyAction } from '../actions/index.ts';
import { isEqual, share } from '../model/data.ts';
import { mergeStates } from '../model/merge.ts';
import type { AdaptableState, StateProblem } from '../types/index.ts';

export const MAX_UNDO_STEPS = 100;
const COALESCE_MS = 1500;

/** Marks a change as part of a run, such as the keystrokes in one box. */
interface Run {
  key: string;
  at: number;
}

/** One change. It keeps both ends so that it can be taken out of a state that has since moved on. */
export interface Step {
  before: AdaptableState;
  after: AdaptableState;
  run?: Run;
}

export interface Steps {
  past: readonly Step[];
  future: readonly Step[];
}

/** What the Redux store holds. */
export interface RootState extends Steps {
  /** The state on screen, previews included. */
  present: AdaptableState;
  /** Where each open transaction began, outermost first. */
  savepoints: readonly AdaptableState[];
  /** What was left out of the host's own state. */
  problems: readonly StateProblem[];
}

/** Undo, and transactions. Transactions nest, and only the outermost commit makes a step or is saved. */
export const history = {
  undo: createAction('history/undo'),
  redo: createAction('history/redo'),
  begin: createAction('history/begin'),
  commit: createAction('history/commit'),
  cancel: createAction('history/cancel'),
};

/** Replaces the committed state from outside (a load, another tab, a controlling host). It is not an undo step. */
export const adopt = createAction<{ state: AdaptableState } & Partial<Omit<RootState, 'present'>>>(
  'history/adopt',
);

/** Makes `action` join the previous undo step, if that had the same `key` and was moments ago. */
export function coalesce<A extends Action>(action: A, key: string): A {
  return { ...action, meta: { run: { key, at: Date.now() } } };
}

/** The state without open previews: what is saved, and what the host is told. */
export const selectCommitted = (root: RootState): AdaptableState => root.savepoints[0] ?? root.present;
export const selectState = (root: RootState): AdaptableState => root.present;
export const selectCanUndo = (root: RootState): boolean => !root.savepoints.length && root.past.length > 0;
export const selectCanRedo = (root: RootState): boolean => !root.savepoints.length && root.future.length > 0;

export function reduceRoot(root: RootState, action: UnknownAction): RootState {
  const { present, savepoints } = root;
  if (adopt.match(action)) {
    const { state: next, ...rest } = action.payload;
    const old = selectCommitted(root);
    if (rest.savepoints) return { ...root, ...rest, present: next };
    const carry = (preview: AdaptableState): AdaptableState =>
      preview === old ? next : mergeStates(old, preview, next);
    return { ...root, ...rest, present: carry(present), savepoints: savepoints.map(carry) };
  }

  switch (action.type) {
    case history.undo.type:
      return selectCanUndo(root) ? travel(root, 'past') : root;
    case history.redo.type:
      return selectCanRedo(root) ? travel(root, 'future') : root;
    case history.begin.type:
      return { ...root, savepoints: [...savepoints, present] };
    case history.cancel.type:
      return savepoints.length
        ? { ...root, present: savepoints.at(-1)!, savepoints: savepoints.slice(0, -1) }
        : root;
    case history.commit.type:
      if (savepoints.length !== 1)
        return savepoints.length ? { ...root, savepoints: savepoints.slice(0, -1) } : root;
      return record({ ...root, present: savepoints[0], savepoints: [] }, share(savepoints[0], present));
    default:
      return record(root, applyAction(present, action), (action.meta as { run?: Run } | undefined)?.run);
  }
}

function record(root: RootState, after: AdaptableState, run?: Run): RootState {
  if (after === root.present) return root;
  if (root.savepoints.length) return { ...root, present: after };
  const last = root.past.at(-1);
  const joins =
    run && last?.run?.key === run.key && run.at - last.run.at < COALESCE_MS && last.after === root.present;
  const past = joins
    ? withLastStep(root.past, after, run)
    : [...root.past, { before: root.present, after, run }];
  return { ...root, present: after, past: past.slice(-MAX_UNDO_STEPS), future: [] };
}

/** The steps with the last one ending at `after` instead. If it then changes nothing, it goes. */
export function withLastStep(past: readonly Step[], after: AdaptableState, run?: Run): Step[] {
  const { before } = past.at(-1)!;
  return isEqual(before, after) ? past.slice(0, -1) : past.with(-1, { before, after, run });
}

/** Reverses the newest step of one stack that still changes anything. What came from outside since then stays. */
function travel(root: RootState, from: keyof Steps): RootState {
  const to = from === 'past' ? 'future' : 'past';
  for (let index = root[from].length - 1; index >= 0; index--) {
    const { before, after } = root[from][index];
    const present = after === root.present ? before : mergeStates(after, root.present, before);
    if (present === root.present) continue;
    const rest = root[from].slice(0, index);
    return { ...root, present, [from]: rest, [to]: [...root[to], { before: root.present, after: present }] };
  }
  return { ...root, [from]: [] };
}
