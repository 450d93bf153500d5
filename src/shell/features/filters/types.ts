import type { ColumnFilter } from '../../../../state/index.ts';

/** The filters of the current view. */
export interface FilterApi {
  getColumnFilters(): ColumnFilter[];
  getColumnFilter(columnId: string): ColumnFilter | undefined;
  /** Replaces the column's filter. Throws if the column is unknown or not `filterable`, or the filter cannot run on it. */
  setColumnFilter(filter: ColumnFilter): void;
  clearColumnFilter(columnId: string): void;
  getGridFilter(): string | undefined;
  /** Takes a condition in AdaptableQL, and throws if it has an error. */
  setGridFilter(expression: string): void;
  clearGridFilter(): void;
  /** Clears the column filters and the grid filter, and stops the quick search from hiding rows. */
  clearFilters(): void;
  showColumnFilter(columnId: string): void;
  showGridFilter(): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface FiltersApis {
  filterApi: FilterApi;
}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface FiltersProps {
  /** Whether the row of filter boxes shows under the headers. By default it does. */
  showColumnFilters?: boolean;
}
