import type { StyledCell } from '../../../../state/index.ts';

export interface StyledCellsApi {
  /** Switches it on in the current view, above the others, and gives its id. */
  createStyledCell(styledCell: StyledCell & { id?: string }): string;
  /** Replaces the given properties. */
  updateStyledCell(id: string, changes: Partial<StyledCell>): void;
  deleteStyledCell(id: string): void;
  /** All that are defined, switched on or not. */
  getStyledCells(): (StyledCell & { id: string })[];
  /** Those of the current view that cover a column. A later one wins. */
  getStyledCellsForColumn(columnId: string): (StyledCell & { id: string })[];
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface StyledCellsApis {
  readonly styledCellsApi: StyledCellsApi;
}
