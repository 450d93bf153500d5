export { components } from './ui/components.ts';
export { Adaptable, AdaptableInfinite } from './provider/Adaptable.tsx';
export {
  useAdaptableApi,
  useAdaptableState,
  useAdaptableStateSubscribe,
  withState,
} from './provider/hooks.ts';
export { defaultStrings, type AdaptableStrings } from './strings.ts';

export type { AdaptableReadyContext, ExpressionOptions, StateListener } from './core/types.ts';
export type { AdaptableApi, AdaptableProps } from './types.ts';
export type { Alert, AlertApi, JumpOutcome } from './features/alerts/types.ts';
export type {
  CalculatedColumn,
  CalculatedColumnApi,
  ColumnUser,
} from './features/calculated-columns/types.ts';
export type { AdaptableQLApi, ColumnApi, GridApi } from './features/columns/types.ts';
export type { CustomSortApi } from './features/custom-sort/types.ts';
export type { DashboardApi } from './features/dashboard/types.ts';
export type { AdaptableEdit } from './features/editing/types.ts';
export type { ExportApi, ExportFormat, ExportOptions, ExportScope } from './features/export/types.ts';
export type { DataApi } from './features/feed/types.ts';
export type { FilterApi } from './features/filters/types.ts';
export type { FlashingCellsApi } from './features/flashing/types.ts';
export type { StateApi } from './features/history/types.ts';
export type { QuickSearchApi } from './features/quick-search/types.ts';
export type { RangeApi } from './features/ranges/types.ts';
export type { AdaptableData, AdaptableDataParams } from './features/remote/types.ts';
export type { ConfigApi, SettingsPanelApi } from './features/settings/types.ts';
export type { ImportOutcome, StateTransferApi } from './features/state-transfer/types.ts';
export type { StyledCellsApi } from './features/styled-cells/types.ts';
export type { ThemeApi } from './features/theme/types.ts';
export type { ViewEditorOptions } from './features/view-editor/types.ts';
export type { PivotViewApi, TableViewApi, ViewApi } from './features/views/types.ts';
