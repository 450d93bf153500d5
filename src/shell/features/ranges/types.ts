import type { CellSelectionSummary, EditOutcome } from '../../../grid/index.ts';

/** Works on the selected cells, or the active one, while `Adaptable.UI` is mounted. Each edit is one step of the grid's undo. */
export interface RangeApi {
  getSummary(): Promise<CellSelectionSummary>;
  /** Text is read as if it were typed into each cell. */
  setValue(value: unknown): Promise<EditOutcome>;
  add(amount: number): Promise<EditOutcome>;
  multiply(factor: number): Promise<EditOutcome>;
  showBulkEditDialog(): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface RangesApis {
  rangeApi: RangeApi;
}
