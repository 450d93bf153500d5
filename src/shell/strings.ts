import type { InfiniteTableStrings } from '../grid/index.ts';
import { AGGREGATION_STRINGS, COMMON_STRINGS, STORAGE_STRINGS } from './core/strings.ts';
import { ALERTS_STRINGS } from './features/alerts/strings.ts';
import { CALCULATED_COLUMNS_STRINGS } from './features/calculated-columns/strings.ts';
import { CUSTOM_SORT_STRINGS } from './features/custom-sort/strings.ts';
import { DASHBOARD_STRINGS } from './features/dashboard/strings.ts';
import { EDITING_STRINGS } from './features/editing/strings.ts';
import { EXPORT_STRINGS } from './features/export/strings.ts';
import { EXPRESSION_EDITOR_STRINGS } from './features/expression-editor/strings.ts';
import { FEED_STRINGS } from './features/feed/strings.ts';
import { FILTERS_STRINGS } from './features/filters/strings.ts';
import { FLASHING_STRINGS } from './features/flashing/strings.ts';
import { HISTORY_STRINGS } from './features/history/strings.ts';
import { MENUS_STRINGS } from './features/menus/strings.ts';
import { QUICK_SEARCH_STRINGS } from './features/quick-search/strings.ts';
import { RANGES_STRINGS } from './features/ranges/strings.ts';
import { REMOTE_STRINGS } from './features/remote/strings.ts';
import { SETTINGS_STRINGS } from './features/settings/strings.ts';
import { STATE_TRANSFER_STRINGS } from './features/state-transfer/strings.ts';
import { STYLED_CELLS_STRINGS } from './features/styled-cells/strings.ts';
import { THEME_STRINGS } from './features/theme/strings.ts';
import { VIEW_EDITOR_STRINGS } from './features/view-editor/strings.ts';
import { VIEWS_STRINGS } from './features/views/strings.ts';

/** Every word of the shell, by section. Those that take values are functions. */
export const defaultStrings = {
  common: COMMON_STRINGS,
  aggregations: AGGREGATION_STRINGS,
  storage: STORAGE_STRINGS,
  /** Replacements for the grid's own words. */
  grid: {} as Partial<InfiniteTableStrings>,
  alerts: ALERTS_STRINGS,
  calculatedColumns: CALCULATED_COLUMNS_STRINGS,
  customSort: CUSTOM_SORT_STRINGS,
  dashboard: DASHBOARD_STRINGS,
  editing: EDITING_STRINGS,
  export: EXPORT_STRINGS,
  expressionEditor: EXPRESSION_EDITOR_STRINGS,
  feed: FEED_STRINGS,
  filters: FILTERS_STRINGS,
  flashing: FLASHING_STRINGS,
  history: HISTORY_STRINGS,
  menus: MENUS_STRINGS,
  quickSearch: QUICK_SEARCH_STRINGS,
  ranges: RANGES_STRINGS,
  remote: REMOTE_STRINGS,
  settings: SETTINGS_STRINGS,
  stateTransfer: STATE_TRANSFER_STRINGS,
  styledCells: STYLED_CELLS_STRINGS,
  theme: THEME_STRINGS,
  viewEditor: VIEW_EDITOR_STRINGS,
  views: VIEWS_STRINGS,
};

export type Strings = typeof defaultStrings;

/** Replacements for any of the shell's words. */
export type AdaptableStrings = { [Section in keyof Strings]?: Partial<Strings[Section]> };
