import type { CellAddress } from '../../core/services/grid-types.ts';

/** Reads and sets the selected rows and cells, by primary key. The two selections are separate, and neither is saved. */
export interface SelectionApi {
  /** Returns the keys of the selected rows, those that a filter hides too. */
  getSelectedPrimaryKeys(): any[];
  /** Returns the selected rows. Under `lazyLoad` it leaves out those that are not loaded. */
  getSelectedRows(): any[];
  /** Selects these rows, and no others. Keys of no row are dropped once the rows have loaded. */
  setSelectedRows(primaryKeys: readonly unknown[]): void;
  /** False if, under `lazyLoad`, the user has selected a group or all rows. The keys then cover only the loaded ones. */
  isRowSelectionComplete(): boolean;
  /** Returns the selected cells that are on display, row by row. Cells of groups and totals are left out. */
  getSelectedCells(): CellAddress[];
  /** Selects these cells, and no others. It needs `Adaptable.UI` to be mounted. */
  setSelectedCells(cells: readonly CellAddress[]): void;
}

export interface SelectionApis {
  /** Reads and sets the selected rows and cells. */
  readonly selectionApi: SelectionApi;
}

export interface SelectionProps {
  /**
   * Called when other rows are selected than before: by the user, by the API, or because a row has gone. Where it is given,
   * a click selects its row in views that show no checkboxes.
   */
  onRowSelectionChange?: (event: { primaryKeys: any[] }) => void;
  /** Called after the selected cells have changed. Past 10,000 cells, the list is made when it is first read. */
  onCellSelectionChange?: (event: { readonly cells: CellAddress[] }) => void;
}
