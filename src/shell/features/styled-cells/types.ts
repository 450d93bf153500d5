import type { StyledCell } from '../../../../state/index.ts';

/** Defines conditional styles, formats and visuals. */
export interface StyledCellsApi {
  /** Switches it on in the current view, above the others, and returns its id. */
  createStyledCell(styledCell: StyledCell & { id?: string }): string;
  /** Replaces the given properties. */
  updateStyledCell(id: string, changes: Partial<StyledCell>): void;
  /** Deletes a styled cell from all views. */
  deleteStyledCell(id: string): void;
  /** All that are defined, switched on or not. */
  getStyledCells(): (StyledCell & { id: string })[];
  /** Those of the current view that cover a column. A later one wins. */
  getStyledCellsForColumn(columnId: string): (StyledCell & { id: string })[];
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface StyledCellsApis {
  /** Defines conditional styles, formats and visuals. */
  readonly styledCellsApi: StyledCellsApi;
}
