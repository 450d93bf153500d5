import type { Row } from '../../../engine/index.ts';
import type { InfiniteTableComputedColumn, TableCorePick } from '../../core/index.ts';

/** What a column's `rowspan` gets. */
export interface RowSpanParams<T> {
  /** The row in which the cell would begin. */
  rowInfo: Row<T>;
  /** That row's data. */
  data: T | Partial<T> | null;
  /** That row's position among the displayed rows. */
  rowIndex: number;
  /** The cell's column. */
  column: InfiniteTableComputedColumn<T>;
}

declare module '../../core/types/extensions.ts' {
  interface ColumnExtension<T> {
    /** Returns how many rows the cell covers, 200 at most. */
    rowspan?: (params: RowSpanParams<T>) => number;
  }
}

/** What this feature uses of the table. */
export type RowSpansCore<T> = TableCorePick<T, 'rows' | 'columns' | 'view'>;
