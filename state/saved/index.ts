export { fingerprintOf } from './abridge.ts';
export { getStateDiff, type StateDiffEntry } from './diff.ts';
export { exportState, exportView } from './export.ts';
export {
  loadDocument,
  restoreState,
  toSavedData,
  toSavedState,
  type LoadedState,
  type SavedState,
} from './format.ts';
export { keepForbidden, type MayEdit } from './forbidden.ts';
export { importJson, type ImportOptions, type ImportResult } from './import.ts';
export { findReferences } from './references.ts';
export { findUnexportable } from './unexportable.ts';
export { checkSize, MAX_STATE_SIZE, readDocument } from './json.ts';
