import type { CoreProps } from './core/types.ts';
import type { AlertsApis, AlertsProps } from './alerts/types.ts';
import type { CalculatedColumnsApis, CalculatedColumnsProps } from './calculated-columns/types.ts';
import type { ColumnsApis } from './columns/types.ts';
import type { CustomSortApis, CustomSortProps } from './custom-sort/types.ts';
import type { DashboardApis } from './dashboard/types.ts';
import type { EditingProps } from './editing/types.ts';
import type { ExportApis, ExportProps } from './export/types.ts';
import type { ExpressionEditorApis, ExpressionEditorProps } from './expression-editor/types.ts';
import type { FeedApis, FeedProps } from './feed/types.ts';
import type { FiltersApis, FiltersProps } from './filters/types.ts';
import type { FlashingApis, FlashingProps } from './flashing/types.ts';
import type { HistoryApis } from './history/types.ts';
import type { MenusApis, MenusProps } from './menus/types.ts';
import type { QuickSearchApis, QuickSearchProps } from './quick-search/types.ts';
import type { RangesApis, RangesProps } from './ranges/types.ts';
import type { RemoteApis, RemoteProps } from './remote/types.ts';
import type { SettingsApis } from './settings/types.ts';
import type { StateTransferApis, StateTransferProps } from './state-transfer/types.ts';
import type { StyledCellsApis, StyledCellsProps } from './styled-cells/types.ts';
import type { ThemeApis } from './theme/types.ts';
import type { ViewEditorApis, ViewEditorProps } from './view-editor/types.ts';
import type { ViewsApis } from './views/types.ts';

/** Reads and changes a shell. A call that would make the state invalid throws, and changes nothing. */
export interface AdaptableApi
  extends AlertsApis, CalculatedColumnsApis, ColumnsApis, CustomSortApis, DashboardApis, ExportApis,
    ExpressionEditorApis, FeedApis, FiltersApis, FlashingApis, HistoryApis, MenusApis, QuickSearchApis, RangesApis,
    RemoteApis, SettingsApis, StateTransferApis, StyledCellsApis, ThemeApis, ViewEditorApis, ViewsApis {
  getAdaptableId(): string;
}

/** The props of `Adaptable.Provider`. */
export interface AdaptableProps<T = any>
  extends CoreProps<T>, AlertsProps, CalculatedColumnsProps, CustomSortProps, EditingProps<T>, ExportProps,
    ExpressionEditorProps, FeedProps, FiltersProps, FlashingProps, MenusProps, QuickSearchProps, RangesProps,
    RemoteProps<T>, StateTransferProps, StyledCellsProps, ViewEditorProps {}
