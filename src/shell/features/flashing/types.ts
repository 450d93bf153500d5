import type { FlashingCell } from '../../../../state/index.ts';

export interface FlashingCellsApi {
  /** Switches it on in the current view, and gives its id. */
  createFlashingCell(flashingCell: FlashingCell & { id?: string }): string;
  /** Flashes every change of a column in the current view, and gives the rule's id. Calling it again makes no second rule. */
  createDefaultFlashingCellForColumn(columnId: string): string;
  /** Replaces the given properties. */
  updateFlashingCell(id: string, changes: Partial<FlashingCell>): void;
  deleteFlashingCell(id: string): void;
  /** AdapTable's name for `deleteFlashingCell`. */
  deleteStyledCell(id: string): void;
  /** All that are defined, switched on or not. */
  getFlashingCells(): (FlashingCell & { id: string })[];
  getCurrentViewFlashingCells(): (FlashingCell & { id: string })[];
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface FlashingApis {
  readonly flashingCellsApi: FlashingCellsApi;
}
