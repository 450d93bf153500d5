import type { FlashingCell } from '../../../../state/index.ts';

/** Defines which changes flash. */
export interface FlashingCellsApi {
  /** Switches it on in the current view, and returns its id. */
  createFlashingCell(flashingCell: FlashingCell & { id?: string }): string;
  /** Flashes every change of a column in the current view, and returns the rule's id. Calling it again makes no second rule. */
  createDefaultFlashingCellForColumn(columnId: string): string;
  /** Replaces the given properties. */
  updateFlashingCell(id: string, changes: Partial<FlashingCell>): void;
  /** Deletes a flashing cell from all views. */
  deleteFlashingCell(id: string): void;
  /** AdapTable's name for `deleteFlashingCell`. */
  deleteStyledCell(id: string): void;
  /** All that are defined, switched on or not. */
  getFlashingCells(): (FlashingCell & { id: string })[];
  /** Returns those that the current view has switched on. */
  getCurrentViewFlashingCells(): (FlashingCell & { id: string })[];
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface FlashingApis {
  /** Defines which changes flash. */
  readonly flashingCellsApi: FlashingCellsApi;
}
