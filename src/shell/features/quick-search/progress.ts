import type { AdaptableState } from '../../../../state/index.ts';
import { Signal } from '../../../base/index.ts';
import { selectSearchText } from './searched.ts';

/** A cell, by its row's id and the grid's column id, so that it is still the same cell when rows move. */
export interface Match {
  rowId: unknown;
  columnId: string;
}

/** What the search has found so far. The code that counts loads with the first search, and reports here. */
export class SearchProgress {
  readonly found = new Signal<{ count: number; isComplete: boolean; index?: number } | undefined>(undefined);
  readonly active = new Signal<Match | undefined>(undefined);
  /** Steps that were asked for and are not taken yet, forwards or back. */
  readonly steps = new Signal(0);
}

/** Stepping needs every row, so it is absent when only some are loaded. */
export function canStep(state: AdaptableState, isLazy: boolean): boolean {
  return !!selectSearchText(state) && !state.quickSearch.disableNavigation && !isLazy;
}
