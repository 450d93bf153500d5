import type { CoreProps } from './core/types.ts';
import type { AlertsApis, AlertsProps } from './alerts/types.ts';
import type { CalculatedColumnsApis } from './calculated-columns/types.ts';
import type { ColumnsApis } from './columns/types.ts';
import type { CustomSortApis } from './custom-sort/types.ts';
import type { DashboardApis } from './dashboard/types.ts';
import type { EditingProps } from './editing/types.ts';
import type { ExportApis } from './export/types.ts';
import type { FeedApis, FeedProps } from './feed/types.ts';
import type { FiltersApis, FiltersProps } from './filters/types.ts';
import type { FlashingApis } from './flashing/types.ts';
import type { HistoryApis } from './history/types.ts';
import type { QuickSearchApis } from './quick-search/types.ts';
import type { RangesApis } from './ranges/types.ts';
import type { RemoteProps } from './remote/types.ts';
import type { SettingsApis } from './settings/types.ts';
import type { StateTransferApis } from './state-transfer/types.ts';
import type { StyledCellsApis } from './styled-cells/types.ts';
import type { ThemeApis } from './theme/types.ts';
import type { ViewsApis } from './views/types.ts';

/** Reads and changes a shell. A call that would make the state invalid throws, and changes nothing. */
export interface AdaptableApi
  extends
    AlertsApis,
    CalculatedColumnsApis,
    ColumnsApis,
    CustomSortApis,
    DashboardApis,
    ExportApis,
    FeedApis,
    FiltersApis,
    FlashingApis,
    HistoryApis,
    QuickSearchApis,
    RangesApis,
    SettingsApis,
    StateTransferApis,
    StyledCellsApis,
    ThemeApis,
    ViewsApis {
  getAdaptableId(): string;
}

/** The props of `Adaptable.Provider`. */
export interface AdaptableProps<T = any>
  extends CoreProps<T>, AlertsProps, EditingProps<T>, FeedProps, FiltersProps, RemoteProps<T> {}
