import type { CellStyle } from '../../../../state/index.ts';

/** Finding text in the cells. */
export interface QuickSearchApi {
  /** Returns the text, or `''` if there is no search. */
  getSearchText(): string;
  /** Starts a search. An empty text ends it. */
  setSearchText(text: string): void;
  /** Whether rows with no match are hidden. */
  setFilterRows(filterRows: boolean): void;
  /** Sets the style of matching text. Undefined restores the theme's. */
  setHighlightTextStyle(style: CellStyle | undefined): void;
  /** Sets the style of a cell with a match. Undefined restores the theme's. */
  setHighlightCellStyle(style: CellStyle | undefined): void;
  /** Sets the style of the text of the match that was stepped to. Undefined restores the theme's. */
  setActiveTextStyle(style: CellStyle | undefined): void;
  /** Sets the style of the cell that was stepped to. Undefined restores the theme's. */
  setActiveCellStyle(style: CellStyle | undefined): void;
  /** The number of matching cells. Undefined while they are being counted, and where they cannot be stepped through. */
  getMatchCount(): number | undefined;
  /** Scrolls to the next match, going round at the end. If none is found yet, it goes there once one is. */
  goToNextMatch(): void;
  /** Scrolls to the previous match, going round at the start. */
  goToPreviousMatch(): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface QuickSearchApis {
  /** Finds text in the cells. */
  quickSearchApi: QuickSearchApi;
}
