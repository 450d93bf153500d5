/** What became of a change to many cells. */
export interface EditOutcome {
  changed: number;
  /** The grid marks these cells, and shows the first reason. */
  refused: { primaryKey: unknown; columnId: string; reason: string }[];
}

/**
 * Changes the selected cells, or the active one. Each goes through the same checks and the same `persistEdit` as a typed
 * edit, and each call is one step of undo.
 */
export interface InfiniteTableEditApi {
  setSelectedCells(value: unknown): Promise<EditOutcome>;
  addToSelectedCells(amount: number): Promise<EditOutcome>;
  multiplySelectedCells(factor: number): Promise<EditOutcome>;
  clearSelectedCells(): Promise<EditOutcome>;
  /** Copies the first selected row into the others, or the row above into a single one. */
  fillDown(): Promise<EditOutcome>;
  /** A cell that has changed since, as by a feed, is left alone and reported. */
  undo(): Promise<EditOutcome>;
  redo(): Promise<EditOutcome>;
  canUndo(): boolean;
  canRedo(): boolean;
  /** Tells when `canUndo` or `canRedo` may have changed, and of each new step. Gives a function that stops it. */
  subscribe(listener: (event: 'edit' | 'undo' | 'redo') => void): () => void;
}
