import type { CellSelectionSummary, EditOutcome } from '../../../grid/index.ts';

/**
 * Works on the selected cells, or the active one, while `Adaptable.UI` is mounted. Each edit is one step of the grid's
 * undo. With `lazyLoad`, there are no figures for a selection that takes in rows that have not loaded.
 */
export interface RangeApi {
  /** Resolves to the count, sum, average, minimum and maximum of the cells. */
  getSummary(): Promise<CellSelectionSummary>;
  /** Text is read as if it were typed into each cell. */
  setValue(value: unknown): Promise<EditOutcome>;
  /** Adds an amount to each number. A long amount is given as a BigInt or as plain decimal text. */
  add(amount: number | bigint | string): Promise<EditOutcome>;
  /** Multiplies each number by a factor. */
  multiply(factor: number | bigint | string): Promise<EditOutcome>;
  /** Opens the dialog that offers these edits. */
  showBulkEditDialog(): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface RangesApis {
  /** Summarises and edits the selected cells. */
  rangeApi: RangeApi;
}
