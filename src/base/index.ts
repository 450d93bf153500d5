export { clamp } from './clamp.ts';
export { Emitter, Revision, Signal, type ReadonlySignal, type Unsubscribe } from './emitter.ts';
export { Memo, memoizeByKey } from './memo.ts';
export { BackgroundJob, type BackgroundJobOptions, type JobPriority } from './scheduler/background-job.ts';
export { defer, runSliced, TimeSlice } from './scheduler/slices.ts';
export { drain, inChunks, pace, ResumableTask, shouldYield, type Task } from './scheduler/task.ts';
export {
  getAncestors,
  getFocusedElement,
  getScale,
  getShadowRoot,
  getWindow,
  isElement,
} from './dom/elements.ts';
export { fitHeightToParent } from './dom/fit-height.ts';
export {
  UndoHistory,
  type UndoDirection,
  type UndoEvent,
  type UndoKind,
  type UndoOutcome,
  type UndoStep,
} from './undo-history.ts';
export { getUndoDirection, hasCommand, isCommand } from './dom/keys.ts';
export { patchRow } from './patch-row.ts';
export { classNames } from './dom/class-names.ts';
export { allOf, andThen, callThen, isPromise, type MaybePromise } from './promises.ts';
export { writeClipboard, type Forms } from './dom/write-clipboard.ts';
export { requirementsOf, requireSupport } from './requirements.ts';
export { listNodes, MAX_TREE_DEPTH, readChildren, walkTree } from './walk-tree.ts';
