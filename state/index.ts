export { freeId, freeName, newId, share, StateError, valueAt, type StateErrorCode } from './data/index.ts';
export type { StateProblem } from './schema/index.ts';

export type * from './sections/cell-notes/index.ts';
export type * from './sections/config/index.ts';
export type * from './sections/dashboard/index.ts';
export { DASHBOARD_SIDES, DEFAULT_DASHBOARD } from './sections/dashboard/index.ts';
export type * from './sections/entities/index.ts';
export { AGGREGATIONS, findDefinition, SHOW_AS } from './sections/entities/index.ts';
export type * from './sections/formats/index.ts';
export type * from './sections/grid/index.ts';
export type * from './sections/quick-search/index.ts';
export type * from './sections/rules/index.ts';
export { ACTIVE_RULES, ALERT_TRIGGERS, getRules, isRowScope, matchesScope } from './sections/rules/index.ts';
export type * from './sections/sharing/index.ts';
export type * from './sections/theme/index.ts';
export type * from './sections/view/index.ts';
export {
  aggregationId,
  CHART_TYPES,
  chartColumnIds,
  createSelectors,
  getView,
  isGroupReference,
  isPivotView,
  parsePivotResultId,
  pivotResultId,
  PREDICATE_IDS,
  resolvePivotResult,
  resolveView,
} from './sections/view/index.ts';

export {
  actions,
  listExpressions,
  readState,
  type AdaptableState,
  type AdaptableUserState,
  type ExpressionUse,
} from './model/index.ts';

export {
  coalesce,
  createAdaptableStore,
  drafts,
  selectCommitted,
  selectIsSettled,
  selectLasting,
  selectState,
  withoutUndo,
  type AdaptableStore,
  type RootState,
  type StateStep,
} from './store/index.ts';

export {
  exportState,
  exportView,
  findReferences,
  findUnexportable,
  fingerprintOf,
  getStateDiff,
  importJson,
  keepForbidden,
  MAX_STATE_SIZE,
  type ImportOptions,
  type ImportResult,
  type MayEdit,
  type SavedState,
  type StateDiffEntry,
} from './saved/index.ts';

export { indexedDbPersistence } from './persistence/indexed-db.ts';
export { createPersistence, type Persistence } from './persistence/persistence.ts';
export type * from './persistence/types.ts';
