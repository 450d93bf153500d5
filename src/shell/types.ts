import type { CoreProps } from './core/types.ts';
import type { AlertsApis, AlertsProps } from './features/alerts/types.ts';
import type { CalculatedColumnsApis } from './features/calculated-columns/types.ts';
import type { ColumnsApis } from './features/columns/types.ts';
import type { CustomSortApis } from './features/custom-sort/types.ts';
import type { DashboardApis } from './features/dashboard/types.ts';
import type { EditingProps } from './features/editing/types.ts';
import type { ExportApis } from './features/export/types.ts';
import type { FeedApis, FeedProps } from './features/feed/types.ts';
import type { FiltersApis, FiltersProps } from './features/filters/types.ts';
import type { FlashingApis } from './features/flashing/types.ts';
import type { HistoryApis } from './features/history/types.ts';
import type { QuickSearchApis } from './features/quick-search/types.ts';
import type { RangesApis } from './features/ranges/types.ts';
import type { RemoteProps } from './features/remote/types.ts';
import type { SettingsApis } from './features/settings/types.ts';
import type { StateTransferApis } from './features/state-transfer/types.ts';
import type { StyledCellsApis } from './features/styled-cells/types.ts';
import type { ThemeApis } from './features/theme/types.ts';
import type { ViewsApis } from './features/views/types.ts';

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
