import type { CellStyle } from '../rules/index.ts';

/** The `quickSearch` section of the state. */
export interface QuickSearchState {
  /** The text that is searched for. Each tab keeps its own. */
  searchText?: string;
  /**
   * Hides the rows with no match.
   * @default false
   */
  filterRows?: boolean;
  /** The look of matching text. */
  highlightTextStyle?: CellStyle;
  /** The look of a cell that holds a match. */
  highlightCellStyle?: CellStyle;
  /** The look of the text of the match that the user has stepped to. */
  activeTextStyle?: CellStyle;
  /** The look of the cell of the match that the user has stepped to. */
  activeCellStyle?: CellStyle;
  /**
   * The pause in typing after which the search runs, in milliseconds.
   * @default 250
   */
  quickSearchDebounceTime?: number;
  /**
   * Turns off stepping from match to match.
   * @default false
   */
  disableNavigation?: boolean;
}
