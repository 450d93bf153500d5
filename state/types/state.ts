import type { GlobalEntities } from './columns.ts';
import type { DashboardState } from './dashboard.ts';
import type { AlertState, CellStyle, CustomSort, FlashingCellState, StyledCell } from './rules.ts';
import type { ViewState } from './views.ts';

/** `auto` follows the system's setting. */
export type ThemeName = 'light' | 'dark' | 'auto';

export interface ThemeState {
  currentTheme: ThemeName;
}

export interface GridState {
  rowHeight?: number;
  /** Defaults to true. */
  zebraStripes?: boolean;
  columnHeaderHeight?: number;
  renderColumnMenuIcon?: 'always' | 'hover' | 'never';
}

export interface ConfigState {
  applicationName?: string;
  /** The colours that the style editors offer. */
  colorPallet?: string[];
}

export interface QuickSearchState {
  searchText?: string;
  /** Hides the rows with no match. */
  filterRows?: boolean;
  highlightTextStyle?: CellStyle;
  highlightCellStyle?: CellStyle;
  activeTextStyle?: CellStyle;
  activeCellStyle?: CellStyle;
  /** In milliseconds; 250 by default. */
  quickSearchDebounceTime?: number;
  disableNavigation?: boolean;
}

/** The state as a host writes it, for `defaultState` or `state`. Only `view` is required. */
export interface AdaptableUserState<T = any> {
  view: ViewState<T>;
  globalEntities?: GlobalEntities<T>;
  /** A bare name is accepted too. The intersection keeps `theme?.currentTheme` readable on the union. */
  theme?: ThemeState | (ThemeName & { currentTheme?: undefined });
  grid?: GridState;
  config?: ConfigState;
  /** Without one, the default bars appear. */
  dashboard?: DashboardState;
  quickSearch?: QuickSearchState;
  styledCell?: Record<string, StyledCell>;
  flashingCell?: FlashingCellState;
  alert?: AlertState;
  customSort?: Record<string, CustomSort>;
}

/** The state as the shell holds it: valid, with every section present. */
export interface AdaptableState<T = any> extends Required<AdaptableUserState<T>> {
  theme: ThemeState;
}

/** An entry that was left out of a state because it is not valid. */
export interface StateProblem {
  /** Such as `view.views[2].columns[0].width`. */
  path: string;
  /** The path and what is wrong there. */
  message: string;
}
