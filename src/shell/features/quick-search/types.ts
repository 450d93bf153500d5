import type { CellStyle } from '../../../../state/index.ts';

/** Finding text in the cells. */
export interface QuickSearchApi {
  getSearchText(): string;
  setSearchText(text: string): void;
  /** Whether rows with no match are hidden. */
  setFilterRows(filterRows: boolean): void;
  setHighlightTextStyle(style: CellStyle | undefined): void;
  setHighlightCellStyle(style: CellStyle | undefined): void;
  setActiveTextStyle(style: CellStyle | undefined): void;
  setActiveCellStyle(style: CellStyle | undefined): void;
  /** The number of matching cells. Undefined while they are being counted, and where they cannot be stepped through. */
  getMatchCount(): number | undefined;
  /** Scrolls to the next match, going round at the end. If none is found yet, it goes there once one is. */
  goToNextMatch(): void;
  goToPreviousMatch(): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface QuickSearchApis {
  quickSearchApi: QuickSearchApi;
}
