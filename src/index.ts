// Only re-exports: a bundler then drops the whole shell from an app that imports the grid alone.
export * from './grid/index.ts';
export * from './shell/index.ts';

export { indexedDbPersistence, StateError } from '../state/public.ts';

export type { DataType, HostFunction } from '../expressions/index.ts';
export type {
  AdaptableColDef,
  AdaptablePivotView,
  AdaptableState,
  AdaptableTableView,
  AdaptableUserState,
  AdaptableUserState as AdaptableDefaultState,
  AdaptableView,
  AdaptableViewPivotCol,
  AdaptableViewTableCol,
  Aggregation,
  AlertDefinition,
  ApplyState,
  CellFormat,
  CellStyle,
  CellVisual,
  ColumnFilter,
  GroupFilter,
  ShowAs,
  ColumnProps,
  ColumnSort,
  CustomSort,
  CustomWidgetDefinition,
  DashboardSection,
  DashboardSide,
  DashboardState,
  DashboardTab,
  FlashingCell,
  LoadState,
  ParseState,
  PersistState,
  Predicate,
  PredicateId,
  SavedState,
  Scope,
  SerializeState,
  StateDiffEntry,
  StyledCell,
  ThemeName,
  WidgetProps,
  WidgetState,
} from '../state/index.ts';
