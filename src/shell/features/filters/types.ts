import type { ColumnFilter } from '../../../../state/index.ts';

/** The filters of the current view. */
export interface FilterApi {
  /** Returns the filter of each column that has one. */
  getColumnFilters(): ColumnFilter[];
  /** Returns a column's filter, if it has one. */
  getColumnFilter(columnId: string): ColumnFilter | undefined;
  /** Replaces the column's filter. Throws if the column is unknown or not `filterable`, or the filter cannot run on it. */
  setColumnFilter(filter: ColumnFilter): void;
  /** Removes a column's filter. */
  clearColumnFilter(columnId: string): void;
  /** Returns the condition over whole rows, if there is one. */
  getGridFilter(): string | undefined;
  /** Takes a condition in AdaptableQL, and throws if it has an error. */
  setGridFilter(expression: string): void;
  /** Removes the condition over whole rows. */
  clearGridFilter(): void;
  /** Clears the column filters and the grid filter, and stops the quick search from hiding rows. */
  clearFilters(): void;
  /** Opens a column's filter in a dialog. Throws if the column is unknown or not `filterable`. */
  showColumnFilter(columnId: string): void;
  /** Opens the editor of the grid filter. */
  showGridFilter(): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface FiltersApis {
  /** Reads and sets the filters of the current view. */
  filterApi: FilterApi;
}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface FiltersProps {
  /**
   * Whether the row of filter boxes shows under the headers.
   * @default true
   */
  showColumnFilters?: boolean;
}
