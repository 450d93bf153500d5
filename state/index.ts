export * from './types/index.ts';

export { entryOf, freeId, newId, share } from './model/data.ts';
export { StateError, type StateErrorCode } from './model/error.ts';
export { DEFAULT_DASHBOARD, readState } from './model/read-state.ts';
export { ACTIVE_RULES, getRules } from './model/rules.ts';
export {
  aggregationId,
  getView,
  isGroupReference,
  isPivotView,
  parsePivotResultId,
  pivotResultId,
} from './model/views.ts';

export { actions } from './actions/index.ts';
export type { EntityAddress, EntityKind } from './actions/entities.ts';
export type { SettingsChanges } from './actions/settings.ts';
export type { ViewChanges } from './actions/views.ts';

export {
  coalesce,
  history,
  selectCanRedo,
  selectCanUndo,
  selectCommitted,
  selectState,
  type RootState,
} from './store/history.ts';
export { createAdaptableStore, type AdaptableStore } from './store/store.ts';

export {
  resolvePivotResult,
  type ResolvedColumn,
  type ResolvedGroupColumn,
  type ResolvedProps,
} from './selectors/columns.ts';
export { listExpressions, type ExpressionUse } from './selectors/expressions.ts';
export { isRowScope, matchesScope, type CellKind, type ScopeColumn } from './selectors/scope.ts';
export { createSelectors, type ActiveRules, type Selectors } from './selectors/selectors.ts';
export {
  resolveView,
  type ResolvedAggregation,
  type ResolvedPivot,
  type ResolvedView,
} from './selectors/view.ts';

export { getStateDiff, type StateDiffEntry } from './saved/diff.ts';
export { exportState, exportView, type ReferencesOf } from './saved/export.ts';
export type { SavedState } from './saved/format.ts';
export { importJson, type ImportResult } from './saved/import.ts';
export { MAX_STATE_SIZE } from './saved/json.ts';

export { indexedDbPersistence } from './persistence/indexed-db.ts';
export { createPersistence, type Persistence } from './persistence/persistence.ts';
export type * from './persistence/types.ts';
