export { components } from './kit/components.ts';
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
export type { Alert, AlertApi, JumpOutcome } from './alerts/types.ts';
export type { CalculatedColumn, CalculatedColumnApi, ColumnUser } from './calculated-columns/types.ts';
export type { AdaptableQLApi, ColumnApi, GridApi } from './columns/types.ts';
export type { CustomSortApi } from './custom-sort/types.ts';
export type { DashboardApi } from './dashboard/types.ts';
export type { AdaptableEdit } from './editing/types.ts';
export type { ExportApi, ExportFormat, ExportOptions, ExportScope } from './export/types.ts';
export type { DataApi } from './feed/types.ts';
export type { FilterApi } from './filters/types.ts';
export type { FlashingCellsApi } from './flashing/types.ts';
export type { StateApi } from './history/types.ts';
export type { QuickSearchApi } from './quick-search/types.ts';
export type { RangeApi } from './ranges/types.ts';
export type { AdaptableData, AdaptableDataParams } from './remote/types.ts';
export type { ConfigApi, SettingsPanelApi } from './settings/types.ts';
export type { ImportOutcome, StateTransferApi } from './state-transfer/types.ts';
export type { StyledCellsApi } from './styled-cells/types.ts';
export type { ThemeApi } from './theme/types.ts';
export type { ViewEditorOptions } from './view-editor/types.ts';
export type { PivotViewApi, TableViewApi, ViewApi } from './views/types.ts';
