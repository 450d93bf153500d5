export { components } from './ui/components.ts';
export { Adaptable, AdaptableInfinite } from './provider/Adaptable.tsx';
export {
  useAdaptableApi,
  useAdaptableState,
  useAdaptableStateSubscribe,
  withState,
} from './provider/hooks.ts';
export { defaultStrings, type AdaptableStrings } from './features/default-strings.ts';

export type { CellAddress } from './core/services/grid-types.ts';
export type { ExpressionOptions } from './core/services/host.ts';
export type {
  ModuleIdsType,
  Permission,
  PermissionRule,
  UserAuth,
  UserInfo,
} from './core/services/permissions.ts';
export type { AdaptableProps, AdaptableReadyContext, StateListener } from './provider/types.ts';
export type { AdaptableApi } from './features/index.ts';
export type { Alert, AlertApi, JumpOutcome } from './features/alerts/index.ts';
export { discardKeptBatches, type BatchApi } from './features/batch/index.ts';
export type {
  CalculatedColumn,
  CalculatedColumnApi,
  ColumnUser,
} from './features/calculated-columns/index.ts';
export type { CellNotesApi } from './features/cell-notes/index.ts';
export type { AdaptableChanges, AdaptableEdit } from './features/changes/index.ts';
export type { ChartApi, ChartData, ChartSeries } from './features/charts/index.ts';
export type { AdaptableQLApi, ColumnApi, GridApi } from './features/columns/index.ts';
export type { CustomSortApi } from './features/custom-sort/index.ts';
export type { DashboardApi } from './features/dashboard/index.ts';
export type { ExportApi, ExportFormat, ExportOptions, ExportScope } from './features/export/index.ts';
export type { DataApi } from './features/feed/index.ts';
export type { FieldsPanelApi } from './features/fields/index.ts';
export type { FilterApi } from './features/filters/index.ts';
export type { FlashingCellsApi } from './features/flashing/index.ts';
export type { HistoryApi, StateApi } from './features/history/index.ts';
export type {
  AdaptableCellEvent,
  ColumnMenuContext,
  ContextMenuContext,
} from './features/host-hooks/index.ts';
export type { QuickSearchApi } from './features/quick-search/index.ts';
export type { RangeApi } from './features/ranges/index.ts';
export type { AdaptableData, AdaptableDataParams } from './features/remote/index.ts';
export type { SelectionApi } from './features/selection/index.ts';
export type { RowActions, RowApi } from './features/row-forms/index.ts';
export type { ConfigApi, ModuleSectionType, SettingsPanelApi } from './features/settings/index.ts';
export type { SharedView, SharedViewList, SharedViewStore, SharingApi } from './features/sharing/index.ts';
export type { ImportOutcome, StateTransferApi } from './features/state-transfer/index.ts';
export type { StyledCellsApi } from './features/styled-cells/index.ts';
export type { ThemeApi } from './features/theme/index.ts';
export type { ViewEditorOptions } from './features/view-editor/index.ts';
export type { PivotViewApi, TableViewApi, ViewApi } from './features/views/index.ts';
