export * from './chart-types.ts';
export { chartColumnIds } from './charts.ts';
export * from './filter-types.ts';
export { parsePivotResultId, pivotResultId } from './pivot-ids.ts';
export {
  resolveColumn,
  resolvePivotResult,
  type ResolvedColumn,
  type ResolvedGroupColumn,
  type ResolvedProps,
} from './resolve-column.ts';
export {
  resolveView,
  type ResolvedAggregation,
  type ResolvedPivot,
  type ResolvedView,
} from './resolve-view.ts';
export { viewSection } from './section.ts';
export { createSelectors, getView, type ActiveRules, type Selectors } from './selectors.ts';
export type * from './types.ts';
export {
  aggregationId,
  findView,
  groupReferences,
  isGroupReference,
  isPivotView,
  withChangedView,
} from './views.ts';
