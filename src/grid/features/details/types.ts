import type { ReactNode } from 'react';
import type { Row } from '../../../engine/index.ts';
import type { RowDetailState } from './row-detail-state.ts';

/** One side is `true`, the norm, and the other lists the exceptions by primary key. */
export interface RowDetailStateObject<Key = any> {
  expandedRows: true | Key[];
  collapsedRows: true | Key[];
}

export interface DetailProps<T> {
  /** Renders what opens below a row. This, or `components.RowDetail`, turns details on. */
  rowDetailRenderer?: (rowInfo: Row<T>) => ReactNode;
  /** Pixels (300 by default), the name of a CSS variable, or a function of the row. */
  rowDetailHeight?: number | string | ((rowInfo: Row<T>) => number);
  /** All are closed by default. */
  rowDetailState?: RowDetailState | RowDetailStateObject;
  defaultRowDetailState?: RowDetailState | RowDetailStateObject;
  /** `expandRow` and `collapseRow` are each the primary key that changed, or null. */
  onRowDetailStateChange?: (state: RowDetailState, change: { expandRow: any; collapseRow: any }) => void;
  /** Keeps the rows, sort, filters and groups of detail grids that leave the page: all of them, or the latest so many. */
  rowDetailCache?: boolean | number;
  isRowDetailEnabled?: (rowInfo: Row<T>) => boolean;
  /** Decides in place of the state. */
  isRowDetailExpanded?: (rowInfo: Row<T>) => boolean;
}

/** Opens and closes details. */
export interface InfiniteTableRowDetailApi {
  expandAllDetails(): void;
  collapseAllDetails(): void;
  expandRowDetail(primaryKey: unknown): void;
  collapseRowDetail(primaryKey: unknown): void;
  toggleRowDetail(primaryKey: unknown): void;
  isRowDetailExpanded(primaryKey: unknown): boolean;
  isRowDetailCollapsed(primaryKey: unknown): boolean;
}
